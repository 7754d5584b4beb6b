#version 330 core
// At 100% and closer: the nearest texel, so pixels stay crisp. Software renderers run this on the CPU
// for most of the window, so it does nothing else.

uniform sampler2D framebuffer;

in vec2 uv;
out vec4 color;

void main() {
    color = texture(framebuffer, uv);
}
