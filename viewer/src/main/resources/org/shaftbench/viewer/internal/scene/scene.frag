#version 150

uniform sampler1D colors;
uniform float ink;

in float share;
in float light;

out vec4 color;

const vec3 STEEL = vec3(0.76, 0.79, 0.83);
const vec3 LINE = vec3(0.06, 0.08, 0.12);

void main() {
  vec3 surface = share < -50.0 ? STEEL : texture(colors, share).rgb;
  // Mostly ambient, so that colours stay close to the legend's, with a sheen for the dark ones.
  vec3 lit = surface * (0.62 + 0.4 * light) + 0.07 * light;
  color = ink > 0.0 ? vec4(LINE, ink) : vec4(lit, 1.0);
}
