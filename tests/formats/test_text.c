/* Matrices, scenes and shaders as people paste and save them. */
#include "base/text.h"
#include "formats/json.h"
#include "scene/scene_file.h"
#include "support/gpu.h"
#include "support/program.h"

#include <dirent.h>

/* Every matrix here is this frustum, as some program prints it. */
static void expect_the_frustum(const char *text, const char *name)
{
    CameraSettings settings = camera_defaults();
    settings.lens = VIEWPOS_LENS_MATRIX;
    camera_complete(&settings);
    Camera camera;
    Error error;
    expect(matrix_text_parse(text, &settings.matrix, &error) &&
               camera_build(&settings, &camera, &error),
           "%s: %s", name, error.message);
    const ViewposShape *s = &camera.projection.shape;
    const ViewposBounds *b = &s->bounds;
    expect(fabs(b->left + 0.06) + fabs(b->right - 0.1) + fabs(b->bottom + 0.04) +
                       fabs(b->top - 0.05) + fabs(s->z_near - 0.1) <
                   1e-4 &&
               fabs(s->z_far - 100) < 0.2,
           "%s is misread", name);
}

TEST(the_sample_matrices_are_one_camera)
{
    DIR *folder = opendir(VIEWPOS_TESTS "/data/matrices");
    expect(folder, "no samples");
    int count = 0;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        char path[PATH_SIZE], *text;
        snprintf(path, sizeof path, "%s/data/matrices/%s", VIEWPOS_TESTS, entry->d_name);
        Error error;
        if (entry->d_name[0] == '.')
            continue;
        expect(text_read(path, &text, &error), "%s", error.message);
        expect_the_frustum(text, path);
        free(text);
        count++;
    }
    closedir(folder);
    assert_int_equal(count, 7);
}

TEST(a_frame_debuggers_labels_are_no_entries)
{
    const char *const tables[] = {
        "0 1 2 3\n5 6 7 8\n9 10 11 12\n13 14 15 16\n17 18 19 20",
        ",0,1,2,3\n0,5,6,7,8\n1,9,10,11,12\n2,13,14,15,16\n3,17,18,19,20",
        "Name,Value,Byte Offset,Type\nproj,,64,float4x4\nproj.row0,\"5, 6, 7, "
        "8\",64,float4\nproj.row1,\"9, 10, 11, 12\",80,float4\nproj.row2,\"13, 14, 15, "
        "16\",96,float4\nproj.row3,\"17, 18, 19, 20\",112,float4"};
    EACH(table, tables) {
        PastedMatrix matrix;
        Error error;
        expect(matrix_text_parse(*table, &matrix, &error), "%s: %s", *table, error.message);
        for (int i = 0; i < 16; i++)
            expect_near(matrix.entries[i], 5.0 + i, 0.0);
    }
}

TEST(other_programs_print_it_other_ways)
{
    const char *const texts[] = {
        ("tensor([[ 1.2500,  0.0000,  0.2500,  0.0000],\n [ 0.0000,  2.2222,  0.1111,  0.0000],\n"
         " [ 0.0000,  0.0000, -1.0020, -0.2002],\n [ 0.0000,  0.0000, -1.0000,  0.0000]],"
         " device='cuda:0', dtype=torch.float64)"),
        ("Matrix4 {elements: (16) [1.25, 0, 0, 0, 0, 2.2222222, 0, 0, 0.25, 0.1111111, -1.002002, "
         "-1, 0, 0, -0.2002002, 0]}"),
        "P =\n\n 1.2500 0 0.2500 0\n 0 2.2222 0.1111 0\n 0 0 -1.0020 -0.2002\n 0 0 -1.0000 0\n",
        "[1.25 0 .25 0; 0 2.22222 .11111 0; 0 0 -1.002002 -2.002e-1; 0 0 -1 0] % 4x4",
        "1,25;0;0,25;0\n0;2,222222;0,111111;0\n0;0;-1,002002;-0,2002\n0;0;-1;0",
        ("m[0][0] = 1.25f; m[0][1] = 0.f; m[0][2] = 0.f; m[0][3] = 0.f; m[1][0] = 0; m[1][1] = "
         "2.22222f;"
         "m[1][2] = 0; m[1][3] = 0; m[2][0] = .25f; m[2][1] = .11111f; m[2][2] = -1.002002f;"
         "m[2][3] = -1; m[3][0] = 0; m[3][1] = 0; m[3][2] = -.2002f; m[3][3] = 0;"),
        /* left-handed, and y-down */
        "1.25 0 -0.25 0  0 2.222222 -0.111111 0  0 0 1.002002 -0.2002  0 0 1 0",
        "1.25 0 0.25 0  0 -2.222222 -0.111111 0  0 0 -1.002002 -0.2002  0 0 -1 0",
    };
    EACH(text, texts)
        expect_the_frustum(*text, *text);
}

typedef struct Form {
    const char *mark, *line_end;
    int unit;
    bool big_endian;
    const char *space;
} Form;

/* With no last line end, and a blank line after each other. `text` is Latin-1. */
static void save_as(const char *path, const char *text, const Form *form)
{
    Line plain = {0};
    for (const char *c = text; *c; c++) {
        if (*c == '\n')
            line_add(&plain, "%s%s", form->line_end, form->line_end);
        else
            line_add(&plain, *c == ' ' ? form->space : "%c", *c);
    }
    FILE *file = fopen(path, "wb");
    expect(file, "cannot write %s", path);
    fputs(form->mark, file);
    for (size_t i = 0; i < plain.length * form->unit; i++)
        fputc(form->unit == 1 || i % 2 == form->big_endian ? plain.text[i / form->unit] : 0, file);
    fclose(file);
}

TEST(files_give_the_same_picture_however_they_are_saved)
{
    const Form forms[] = {
        {"", "\n", 1, false, " "},           {"\xef\xbb\xbf", "\r\n", 1, false, "\t"},
        {"\xff\xfe", "\r\n", 2, false, " "}, {"\xfe\xff", "\n", 2, true, "  "},
        {"", "\r\n", 2, false, " "},         {"", "\r", 1, false, " "}};
    Picture first = {0};
    EACH(form, forms) {
        save_as("a.scene", "# caf\xe9\ncamera eye 2 2 3\nbox turn 0 10 0\nsphere at 1.5 0 0", form);
        save_as("a.txt", "1.25 0 0.25 0\n0 2.2222 0.1111 0\n0 0 -1.002002 -0.2002\n0 0 -1 0", form);
        save_as("a.glsl",
                "#version 330 core\n// caf\xe9\nuniform mat4 uInverseProjection;\n"
                "vec3 reconstruct(vec2 uv, float d) {\n"
                "vec4 h = uInverseProjection * vec4(2.0 * vec3(uv, d) - 1.0, 1.0);\n"
                "return h.xyz / h.w; } // end",
                form);
        gpu_draw("a.scene --matrix @a.txt --shader a.glsl --view position --size 64x48");
        assert_int_equal(gpu.demo.scene.shape_count, 2);
        const Picture picture = gpu_picture();
        first = first.rgb ? first : gpu_picture();
        assert_int_equal(count_differences(&first, &picture, 0), 0);
        free(picture.rgb);
    }
    free(first.rgb);
}

TEST(a_bad_scene_line_is_named)
{
    const char *const cases[][2] = {
        {"box\n\nspere", "s:3: 'spere' is not a shape (did you mean sphere?)"},
        {"box at 1 2", "s:1: 'at' needs 3 numbers"},
        {"box at 1,5 2 3", "the decimal mark is a point"},
        {"box at nan 0 0", "'nan' is not a number"},
        {"box size 1 0 1", "must be above 0"},
        {"box colour 1 1 1", "did you mean color?"},
        {"sphere sides 12", "a multiple of 8"},
        {"box repeat 200 1 0 0 repeat 200 0 1 0", "limit of 10000 shapes"},
        {"sphere sides 256 repeat 9000 1 0 0", "limit of 20000000 triangles"},
        {"camera eye 1 1 1 target 1 1 1", "s:1: the eye and the target are the same"},
        {"version 3", "reads up to version 2"},
        {"# nothing", "there are no shapes"},
    };
    EACH(c, cases) {
        Scene scene = scene_defaults();
        Error error;
        assert_false(scene_file_parse((*c)[0], "s", &scene, &error));
        expect_text(error.message, (*c)[1]);
        scene_release(&scene);
    }
}

TEST(users_text_stays_text)
{
    char buffer[128] = "";
    Json json = {fmemopen(buffer, sizeof buffer, "w")};
    json_string(&json, NULL, "a\"b\\\n\xc3\xa9\xf0\x9f\x98\x80\xff");
    fclose(json.file);
    assert_string_equal(buffer, "\"a\\\"b\\\\\\u000a\\u00e9\\ud83d\\ude00\\u00ff\"");

    Line line = {0};
    line_add_shell_word(&line, "it's $(a) b");
    assert_string_equal(line.text, "'it'\\''s $(a) b'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sample_matrices_are_one_camera),
        cmocka_unit_test(a_frame_debuggers_labels_are_no_entries),
        cmocka_unit_test(other_programs_print_it_other_ways),
        cmocka_unit_test(files_give_the_same_picture_however_they_are_saved),
        cmocka_unit_test(a_bad_scene_line_is_named),
        cmocka_unit_test(users_text_stays_text),
    };
    return cmocka_run_group_tests(tests, gpu_open, gpu_close);
}
