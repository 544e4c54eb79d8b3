%YAML:1.0
Camera.fx: 40.0
Camera.fy: 40.0
Camera.cx: 23.5
Camera.cy: 17.5
Camera.fps: 30
