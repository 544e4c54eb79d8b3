# What `cmake --install` and CPack deliver.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/viewpos)
install(TARGETS viewpos EXPORT viewpos)
install(EXPORT viewpos NAMESPACE viewpos:: FILE viewposConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(viewposConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/viewposConfigVersion.cmake DESTINATION ${package_folder})
install(FILES src/viewpos/viewpos.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/viewpos)
install(FILES shaders/viewpos.glsl shaders/viewpos.hlsl shaders/viewpos.wgsl
    DESTINATION ${CMAKE_INSTALL_DATADIR}/viewpos)

# Relative to the file itself, so that it holds under `--prefix` and in the .deb.
foreach(folder INCLUDEDIR DATADIR)
    file(RELATIVE_PATH pc_${folder} ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_${folder}})
endforeach()
configure_file(src/viewpos/viewpos.pc.in viewpos.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/viewpos.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(NOT VIEWPOS_PROGRAM)
    return()
endif()
install(TARGETS viewpos_program)
install(FILES docs/viewpos.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
# The program holds a copy of the font, whose licence asks that its notice go along.
install(FILES /usr/share/doc/fonts-dejavu-core/copyright
    DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME DejaVu-copyright OPTIONAL)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The viewpos maintainers")
set(CPACK_PACKAGE_DESCRIPTION "A deferred-shading demo, tools that judge shaders and unproject
depth images, and the C and GLSL library under them.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# GL is loaded at run time, where dpkg-shlibdeps cannot see it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libgl1-mesa-dri")
include(CPack)
