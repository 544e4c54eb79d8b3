header:
  stamp:
    sec: 17
  frame_id: camera_optical_frame
height: 36
width: 48
distortion_model: plumb_bob
d: []
k:
- 40.0
- 0.0
- 23.5
- 0.0
- 40.0
- 17.5
- 0.0
- 0.0
- 1.0
r: [1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0]
p: [41.0, 0.0, 22.5, 0.0, 0.0, 41.0, 17.5, 0.0, 0.0, 0.0, 1.0, 0.0]
roi:
  height: 0
  width: 0
---
