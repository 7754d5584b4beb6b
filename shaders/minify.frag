#version 330 core
// Zoomed out, a screen pixel covers up to 4 by 4 texels, and the nearest alone would drop pieces of a
// thin outline. Four bilinear samples average them all.

uniform sampler2D framebuffer;
uniform vec4 texture_corners;

in vec2 uv;
out vec4 color;

void main() {
    // Texels outside the corners are left over from earlier frames.
    vec2 half_texel = 0.5 / vec2(textureSize(framebuffer, 0));
    vec2 first = texture_corners.xy + half_texel;
    vec2 last = texture_corners.zw - half_texel;
    vec2 reach = 0.25 * fwidth(uv);
    vec2 low = clamp(uv - reach, first, last);
    vec2 high = clamp(uv + reach, first, last);
    color = 0.25 * (texture(framebuffer, low) + texture(framebuffer, vec2(high.x, low.y)) +
                    texture(framebuffer, high) + texture(framebuffer, vec2(low.x, high.y)));
}
