// The whole of the default G-buffer's fragment shader. The rasteriser stores the depth.

void main() {}
