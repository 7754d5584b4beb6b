#version 330 core
// The nearest texel with the pixel grid over it. A software renderer shades this in less time than it
// takes to blend the lines on afterwards.

uniform sampler2D framebuffer;

in vec2 uv;
in vec2 texel;
flat in vec4 ink;
flat in float width;
out vec4 color;

void main() {
    vec2 within = fract(texel);
    float share = min(within.x, within.y) < width ? ink.a : 0.0;
    color = vec4(mix(texture(framebuffer, uv).rgb, ink.rgb, share), 1.0);
}
