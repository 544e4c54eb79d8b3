/* Model files, written here by hand. */
#include "support/gpu.h"
#include "support/program.h"

#ifdef VIEWPOS_HAVE_ASSIMP

#include <stb_image_write.h>

static Sample centre_sample(void)
{
    const Readback read = gpu_read(QUANTITY_POSITION);
    const Sample sample = read.samples[read.height / 2 * read.width + read.width / 2];
    free(read.samples);
    return sample;
}

/* Each is a triangle in the plane z = x / 2 - 3, wound to face away. */
TEST(coordinates_are_kept_and_both_sides_drawn)
{
    write_text("a.obj", "v -2 -2 -4\nv 0 2 -3\nv 2 -2 -2\nf 1 2 3\n");
    write_text("b.obj", "\xef\xbb\xbfv -2 -2 -4\r\nv\t0 2 -3\r\nv 2 -2 -2\r\nf 1 2 3");
    write_text("a.stl", "solid a\nfacet normal 0 0 0\nouter loop\nvertex -2 -2 -4\nvertex 0 2 -3\n"
                        "vertex 2 -2 -2\nendloop\nendfacet\nendsolid a\n");
    write_text("a.ply", "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\n"
                        "property float y\nproperty float z\nelement face 1\n"
                        "property list uchar int vertex_indices\nend_header\n"
                        "-2 -2 -4\n0 2 -3\n2 -2 -2\n3 0 1 2\n");
    const char *const files[] = {"a.obj", "b.obj", "a.stl", "a.ply"};
    EACH(file, files) {
        gpu_draw("%s --size 33x33 --eye 0.5,0,1 --target 0.5,0,0 --no-shadows", *file);
        expect_near(centre_sample().value[2], -3.75, 1e-3);
    }
}

static void append_base64(Line *line, const void *data, size_t size)
{
    const char *digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const uint8_t *bytes = data;
    for (size_t bit = 0; bit < (size + 2) / 3 * 24; bit += 6) {
        const size_t i = bit / 8;
        const int pair = (i < size ? bytes[i] << 8 : 0) | (i + 1 < size ? bytes[i + 1] : 0);
        line_add(line, "%c", i < size ? digits[pair >> (10 - bit % 8) & 63] : '=');
    }
}

static void write_texture(void)
{
    static const uint8_t red_over_blue[4][3] = {{255, 0, 0}, {255, 0, 0}, {0, 0, 255}, {0, 0, 255}};
    stbi_write_png("my texture.png", 1, 4, 3, red_over_blue, 0);
}

static void expect_red_over_blue(const char *file)
{
    gpu_draw("%s --size 40x40 --ortho -1,1,-1,1 --eye 0,0,1 --target 0,0,0 --gbuffer material "
             "--lights 0 --no-shadows",
             file);
    const Picture picture = gpu_picture();
    const uint8_t *top = &picture.rgb[(size_t)3 * 420], *bottom = &picture.rgb[(size_t)3 * 1220];
    expect(top[0] > top[2] + 60 && bottom[2] > bottom[0] + 60, "%s has lost its texture", file);
    free(picture.rgb);
}

TEST(gltf_keeps_node_transforms_and_embedded_textures)
{
    static const float data[] = {-1, -0.5f, 0, 1, -0.5f, 0, 0, 0.5f, 0, 0, 1, 1, 1, 0.5f, 0};
    write_texture();
    const Bytes png = read_bytes("my texture.png");
    Line buffer = {0}, image = {0};
    append_base64(&buffer, data, sizeof data);
    append_base64(&image, png.data, png.size);
    free(png.data);
    write_text(
        "a.gltf",
        "{\"asset\":{\"version\":\"2.0\"},\"scene\":0,\"scenes\":[{\"nodes\":[0]}],"
        "\"nodes\":[{\"scale\":[2,2,2],\"children\":[1]},{\"translation\":[0,0,-1.5],\"mesh\":0}],"
        "\"meshes\":[{\"primitives\":[{\"attributes\":{\"POSITION\":0,\"TEXCOORD_0\":1},"
        "\"material\":0}]}],"
        "\"materials\":[{\"pbrMetallicRoughness\":{\"baseColorTexture\":{\"index\":0}}}],"
        "\"textures\":[{\"source\":0}],\"images\":[{\"uri\":\"data:image/png;base64,%s\"}],"
        "\"accessors\":[{\"bufferView\":0,\"componentType\":5126,\"count\":3,\"type\":\"VEC3\"},"
        "{\"bufferView\":0,\"byteOffset\":36,\"componentType\":5126,\"count\":3,\"type\":\"VEC2\"}]"
        ","
        "\"bufferViews\":[{\"buffer\":0,\"byteLength\":60}],"
        "\"buffers\":[{\"byteLength\":60,\"uri\":\"data:application/octet-stream;base64,%s\"}]}",
        image.text, buffer.text);
    expect_red_over_blue("a.gltf");
    expect_near(centre_sample().value[2], -4.0, 1e-4);
}

TEST(a_texture_is_read_beside_the_model_or_warned_of)
{
    write_texture();
    write_text("c.mtl", "newmtl m\nmap_Kd C:\\art\\my texture.png\n");
    write_text("c.obj", "mtllib c.mtl\nusemtl m\nv -2 -1 -3\nv 2 -1 -3\nv 0 1 -3\n"
                        "vt 0 0\nvt 1 0\nvt 0.5 1\nf 1/1 2/2 3/3\n");
    expect_red_over_blue("c.obj");
    remove("my texture.png");
    expect_text(run_viewpos(0, "render c.obj --size 32x32 -o c.png"),
                "warning: c.obj: drawn without");
}

TEST(millimetres_and_kilometres_give_the_same_picture)
{
    Picture pictures[3];
    for (int i = 0; i < 3; i++) {
        const double s = pow(1000.0, i - 1);
        write_text("d.obj", "v 0 0 0\nv %g 0 0\nv 0 %g 0\nv 0 0 %g\nf 1 2 3\nf 1 3 4\nf 1 2 4\n", s,
                   s, s);
        gpu_draw("d.obj --size 96x96");
        pictures[i] = gpu_picture();
    }
    gpu_draw("d.obj --size 96x96 --target 0,9000,0 --lights 0");
    const Picture sky = gpu_picture();
    assert_in_range(count_differences(&pictures[0], &pictures[1], 4), 0, 20);
    assert_in_range(count_differences(&pictures[2], &pictures[1], 4), 0, 20);
    assert_in_range(count_differences(&sky, &pictures[1], 30), 1000, 96 * 96);
    for (int i = 0; i < 3; i++)
        free(pictures[i].rgb);
    free(sky.rgb);
}

TEST(a_broken_model_says_why)
{
    const char *const cases[][3] = {
        {"e.obj", "", "the file is empty"},
        {"e.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nl 1 2 3\n", "no triangles"},
        {"e.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n", "out of range"},
        {"e.obj", "v 0 0 0\nv nan 0 0\nv 0 1 0\nf 1 2 3\n", "not a number"},
        {"e.obj", "v 1 1 1\nv 1 1 1\nv 1 1 1\nf 1 2 3\n", "at one point"},
        {"e.gltf", "{\"asset\":{\"version\":\"2.0\"},\"nodes\":[", "cannot read it as a model"},
    };
    EACH(c, cases) {
        write_text((*c)[0], "%s", (*c)[1]);
        expect_text(run_viewpos(2, "render %s -o e.png", (*c)[0]), (*c)[2]);
    }
}

TEST(debians_test_models_load_where_they_are_installed)
{
    const char *const files[] = {"OBJ/spider.obj",
                                 "FBX/spider.fbx",
                                 "STL/Spider_binary.stl",
                                 "PLY/Wuson.ply",
                                 "Collada/duck.dae",
                                 "SMD/WusonSMD.smd",
                                 "glTF2/2CylinderEngine-glTF-Binary/2CylinderEngine.glb"};
    if (platform_path_info("/usr/share/assimp/models").kind != PATH_FOLDER)
        skip();
    EACH(file, files) {
        gpu_draw("/usr/share/assimp/models/%s --size 64x64 --gbuffer material --no-shadows", *file);
        assert_true(gpu.demo.scene.mesh.index_count > 3000);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(coordinates_are_kept_and_both_sides_drawn),
        cmocka_unit_test(gltf_keeps_node_transforms_and_embedded_textures),
        cmocka_unit_test(a_texture_is_read_beside_the_model_or_warned_of),
        cmocka_unit_test(millimetres_and_kilometres_give_the_same_picture),
        cmocka_unit_test(a_broken_model_says_why),
        cmocka_unit_test(debians_test_models_load_where_they_are_installed),
    };
    return cmocka_run_group_tests(tests, gpu_open, gpu_close);
}

#else

int main(void)
{
    write_text("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    return !strstr(run_viewpos(2, "render a.obj -o a.png"), "install libassimp-dev");
}

#endif
