#version 330 core
// One rectangle of the framebuffer texture on one rectangle of the screen. It is drawn as a strip of
// four vertices that need no buffer.

uniform vec4 screen_corners;  // top left and bottom right, in clip space
uniform vec4 texture_corners; // the same two, in texture coordinates

out vec2 uv;

void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    uv = mix(texture_corners.xy, texture_corners.zw, corner);
    gl_Position = vec4(mix(screen_corners.xy, screen_corners.zw, corner), 0.0, 1.0);
}
