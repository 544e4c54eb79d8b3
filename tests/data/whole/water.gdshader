shader_type spatial;
uniform sampler2D DEPTH_TEXTURE : hint_depth_texture;
uniform float beer = 2.0;
void fragment() {
	float depth = texture(DEPTH_TEXTURE, SCREEN_UV).r * 2.0 - 1.0;
	depth = PROJECTION_MATRIX[3][2] / (depth + PROJECTION_MATRIX[2][2]);
	ALPHA = clamp(1.0 - exp(-(depth + VERTEX.z) * beer), 0.0, 1.0);
}
