#version 150

uniform vec3 target;
uniform mat3 turn;
uniform vec3 zoom;
uniform vec2 range;

in vec3 position;
in vec3 normal;
in float value;

out float share;
out float light;

// To the right of the eye, so that the cut face shows its true colours.
const vec3 LAMP = vec3(0.3, 0.17, 0.94);

void main() {
  // The target comes off first: far zoomed in, a combined matrix would round the fillet away.
  gl_Position = vec4(zoom * (turn * (position - target)), 1.0);
  // A part's own colour comes as -100, -101 and so on.
  share = value < -1e29 ? -99.0 + value * 1e-30 : (value - range.x) / (range.y - range.x);
  light = max(dot(turn * normal, LAMP), 0.0);
}
