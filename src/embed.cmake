# Writes files into a C table, as base/embedded.h declares it.
#   cmake -DNOUN=shader -DFILES=a|b -DOUTPUT=table.c -P embed.cmake
string(REPLACE "|" ";" FILES "${FILES}")
set(arrays "")
set(rows "")
set(index 0)
foreach(path IN LISTS FILES)
    get_filename_component(name "${path}" NAME)
    string(REGEX REPLACE "\\.scene$" "" name "${name}")
    if(DEFINED seen_${name})
        message(FATAL_ERROR "${path}: files are found by name alone, and ${name} is taken")
    endif()
    set(seen_${name} TRUE)
    file(READ "${path}" bytes HEX)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
    string(APPEND arrays "static const unsigned char file_${index}[] = {${bytes}0};\n")
    string(APPEND rows "    {\"${name}\", (const char *)file_${index}},\n")
    math(EXPR index "${index} + 1")
endforeach()
file(WRITE "${OUTPUT}" "#include \"base/embedded.h\"\n${arrays}"
    "const EmbeddedFile embedded_${NOUN}s[] = {\n${rows}};\n"
    "const Names embedded_${NOUN}_names = NAMES_OF(\"${NOUN}\", embedded_${NOUN}s);\n")
