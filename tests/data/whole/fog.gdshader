shader_type spatial;
render_mode unshaded, fog_disabled;
group_uniforms fog;
uniform sampler2D depth_texture : source_color, hint_depth_texture;
uniform sampler2D screen : hint_screen_texture, repeat_disable;
uniform vec4 tint : source_color = vec4(1.0);
uniform float density : hint_range(0.0, 1.0, 0.01) = 0.1;
instance uniform float height = 2.0;
varying mat4 CAMERA;

void vertex() {
	POSITION = vec4(VERTEX.xy, 1.0, 1.0);
	CAMERA = INV_VIEW_MATRIX;
}

void fragment() {
	float depth = texture(depth_texture, SCREEN_UV).x;
	#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
	vec3 ndc = vec3(SCREEN_UV, depth) * 2.0 - 1.0;
	#else
	vec3 ndc = vec3(SCREEN_UV * 2.0 - 1.0, depth);
	#endif
	vec4 view = INV_PROJECTION_MATRIX * vec4(ndc, 1.0);
	view.xyz /= view.w;
	float linear_depth = -view.z;
	vec4 world = CAMERA * INV_PROJECTION_MATRIX * vec4(ndc, 1.0);
	vec3 world_position = world.xyz / world.w;
	ALBEDO = mix(tint.rgb, texture(screen, SCREEN_UV).rgb, exp(-density * linear_depth * step(world_position.y, height)));
}

void light() { DIFFUSE_LIGHT += LIGHT_COLOR; }
