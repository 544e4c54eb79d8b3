%YAML:1.0
---
calibration_time: "Tue Mar  3 10:12:00 2026"
image_width: 48
image_height: 36
camera_matrix: !!opencv-matrix
   rows: 3
   cols: 3
   dt: d
   data: [ 4.0000000000000000e+01, 0., 2.35e+01, 0.,
       40., 1.75e+01, 0., 0., 1. ]
