#import bevy_pbr::{
    forward_io::VertexOutput,
    prepass_utils,
    view_transformations::{frag_coord_to_ndc, position_ndc_to_world},
}
struct Settings { colour: vec4<f32>, scale: f32 }
@group(#{MATERIAL_BIND_GROUP}) @binding(0) var<uniform> settings: Settings;

@fragment
fn fragment(
#ifdef MULTISAMPLED
    @builtin(sample_index) sample_index: u32,
#endif
    mesh: VertexOutput,
) -> @location(0) vec4<f32> {
    let depth = prepass_utils::prepass_depth(mesh.position, 0u);
    let behind = position_ndc_to_world(vec3(frag_coord_to_ndc(mesh.position).xy, depth));
    return settings.colour * distance(behind, mesh.world_position.xyz) * settings.scale;
}
