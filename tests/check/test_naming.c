/* Inputs are bound by name and type, in the spellings that people use. */
#include "check/naming.h"
#include "support/expect.h"

static void expect_roles(Type type, InputKind kind, const char *role, const char *names)
{
    static ShaderFile file;
    for (const char *c = names; *c; c += strspn(c, " ")) {
        char name[64];
        snprintf(name, sizeof name, "%.*s", (int)strcspn(c, " "), c);
        c += strlen(name);
        const char *got = naming_role(&file, &(Input){name, type, kind, ""});
        if (strcmp(got ? got : "none", role) != 0)
            fail_msg("%s is bound to %s, not %s", name, got ? got : "none", role);
    }
}

TEST(matrices)
{
    const char *const cases[][2] = {
        {"projection", "projection proj uProj u_projection_matrix g_mProj ProjMat P uP uPMatrix "
                       "viewToClip clip_from_view "
                       "cameraProjectionMatrix ubo.proj view.projection gbufferProjection "
                       "PROJECTION_MATRIX perspective"},
        {"inverse-projection",
         "invProj invP Pinv P_inv iProj inverseProjectionMatrix projectionMatrixInverse u_ProjInv "
         "invproj projinv "
         "InvertProjection clipToView ndcToView clip2view view_from_clip ClipToCamera "
         "uCamInvProjMat "
         "INV_PROJECTION_MATRIX ProjectionToView inv_p_matrix inv_projection lighting.invProj"},
        {"view", "view uView viewMatrix V modelViewMatrix worldToView worldToCamera "
                 "view_from_world cameraMatrixWorldInverse"},
        {"inverse-view",
         "invView inv_v_matrix invV viewInverse cameraMatrixWorld cameraToWorld viewToWorld "
         "world_from_view camToWorld eyeToWorld "
         "gbufferModelViewInverse inverseViewMatrix"},
        {"view-projection",
         "viewProj VP uMVP projView viewProjectionMatrix worldToClip clip_from_world"},
        {"inverse-view-projection",
         "invViewProj InvVP IVP inverseMVP viewProjectionInverse "
         "clipToWorld ndcToWorld screenToWorld viewPortToWorld world_from_clip "
         "invProjView proj_view_inversed matViewProjInv inv_view_proj invviewproj"},
        {"model", "model uModelMatrix objectToWorld"},
        {"none", "m1 lightViewProj shadowMatrix prevViewProj uvToWorld normalMatrix "
                 "light.projection TBN transform"},
    };
    EACH(c, cases)
        expect_roles((Type){BASE_FLOAT, 4, 4}, INPUT_UNIFORM, (*c)[0], (*c)[1]);
}

TEST(numbers)
{
    const char *const scalars[][2] = {
        {"near", "near zNear znear u_near nearPlane clipNear NearClip cameraNear near_z _Near n "
                 "lens.near NEAR_PLANE nearClipDistance"},
        {"far", "far zFar uFar far_plane FarClipPlane camFar f"},
        {"fov-y", "fov fovy fovY uFOV verticalFov fieldOfView vfov"},
        {"fov-y-degrees", "fovDegrees fov_deg"},
        {"fov-x", "fovX hfov"},
        {"tan-half-fov-y", "tanHalfFov gTanHalfFOV"},
        {"aspect", "aspect aspectRatio gAspectRatio"},
        {"width", "width screenWidth viewWidth"},
        {"none", "fogNear shadowFar radius light.near lineWidth time nearFade"},
    };
    const char *const pairs[][2] = {
        {"size", "resolution uResolution screenSize viewportSize TargetSize frame.extent "
                 "screen_dims viewport VIEWPORT_SIZE u_res"},
        {"texel", "texelSize pixelSize invResolution rcpScreenSize invScreenSize"},
        {"near,far", "nearFar clipPlanes zRange cameraNearFar frustumNearFar"},
        {"far,near", "farNear"},
        {"none", "noiseSize tileSize offset shadowMapSize"},
    };
    EACH(c, scalars)
        expect_roles((Type){BASE_FLOAT, 1, 1}, INPUT_UNIFORM, (*c)[0], (*c)[1]);
    EACH(c, pairs)
        expect_roles((Type){BASE_FLOAT, 2, 1}, INPUT_UNIFORM, (*c)[0], (*c)[1]);
    expect_roles(
        (Type){BASE_FLOAT, 3, 1}, INPUT_UNIFORM, "eye",
        "eye eyePos camPos cameraPosition viewPos camera.position u_CameraWorldPos gEyePosW");
    expect_roles((Type){BASE_FLOAT, 3, 1}, INPUT_UNIFORM, "none",
                 "lightPos light.position position light.positionVS viewSpacePos lightForward up");
    expect_roles((Type){BASE_FLOAT, 3, 1}, INPUT_UNIFORM, "forward",
                 "cameraForward eyeLook camera.front viewLookDir");
    expect_roles((Type){BASE_FLOAT, 3, 1}, INPUT_UNIFORM, "up", "camUp camera.up");
}

TEST(textures_and_varyings)
{
    expect_roles((Type){BASE_TEXTURE}, INPUT_UNIFORM, "depth",
                 "depth gDepth tDepth depthtex0 u_depthTexture _CameraDepthTexture zBuffer "
                 "DepthMap depth_prepass_texture");
    expect_roles((Type){BASE_TEXTURE}, INPUT_UNIFORM, "none",
                 "gNormal shadowDepth prevDepth linearDepth");
    expect_roles((Type){BASE_FLOAT, 2, 1}, INPUT_VARYING, "uv",
                 "uv vUv st tc TexCoords v_texcoord texCoord0 fs_in.uv SCREEN_UV screenUV coord "
                 "outUV i_texcoord_0 vs_TexCoord");
    expect_roles((Type){BASE_FLOAT, 2, 1}, INPUT_VARYING, "pixel", "fragCoord pixel pixelCoord");
    expect_roles((Type){BASE_FLOAT, 2, 1}, INPUT_VARYING, "ndc", "ndc vNDC clipPos clip");
    expect_roles((Type){BASE_FLOAT, 3, 1}, INPUT_VARYING, "far-ray",
                 "viewRay vViewRay frustumCorner ray farPlanePos frustumRay viewDir");
    expect_roles((Type){BASE_FLOAT, 3, 1}, INPUT_VARYING, "none", "normal vColor");
    expect_roles((Type){BASE_FLOAT, 3, 1}, INPUT_VARYING, "world-surface,1",
                 "worldPos vWorldPosition");
    expect_roles((Type){BASE_FLOAT, 3, 1}, INPUT_VARYING, "surface,1", "viewPos positionVS");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(matrices), cmocka_unit_test(numbers),
                                       cmocka_unit_test(textures_and_varyings)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
