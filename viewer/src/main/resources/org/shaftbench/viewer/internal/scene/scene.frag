#version 150

uniform sampler1D colors;
uniform float ink;

in float share;
in float light;

out vec4 color;

// The texture holds the scale's bands, and after them the parts' own colours.
const int BANDS = 20;
const vec3 LINE = vec3(0.06, 0.08, 0.12);

void main() {
  int band = clamp(int(share * float(BANDS)), 0, BANDS - 1);
  vec3 surface = texelFetch(colors, share < -50.0 ? BANDS + max(0, int(-99.5 - share)) : band, 0).rgb;
  // Mostly ambient, so that colours stay close to the legend's, with a sheen for the dark ones.
  vec3 lit = surface * (0.62 + 0.4 * light) + 0.07 * light;
  color = ink > 0.0 ? vec4(LINE, ink) : vec4(lit, 1.0);
}
