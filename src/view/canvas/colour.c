// xterm's palette, and the nearest colour in it.
#include "nooverlap/view/theme.h"

static uint32_t cube_level(int step) {
    return step ? (uint32_t)(55 + 40 * step) : 0;
}

uint32_t colour_rgb(Colour colour) {
    static const uint32_t ANSI[16] = {0x000000, 0xCD0000, 0x00CD00, 0xCDCD00, 0x0000EE, 0xCD00CD,
                                      0x00CDCD, 0xE5E5E5, 0x7F7F7F, 0xFF0000, 0x00FF00, 0xFFFF00,
                                      0x5C5CFF, 0xFF00FF, 0x00FFFF, 0xFFFFFF};
    if (colour >= COLOUR_RGB)
        return (uint32_t)colour & 0xFFFFFF;
    if (colour < 16)
        return ANSI[int_max(colour, 0)];
    if (colour >= 232)
        return (uint32_t)(8 + 10 * (colour - 232)) * 0x010101;
    const int cube = colour - 16;
    return cube_level(cube / 36) << 16 | cube_level(cube / 6 % 6) << 8 | cube_level(cube % 6);
}

static int distance(uint32_t a, uint32_t b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        const int apart = (int)(a >> shift & 0xFF) - (int)(b >> shift & 0xFF);
        sum += apart * apart;
    }
    return sum;
}

Colour colour_reduce(Colour colour, int count) {
    if (colour < count)
        return colour;
    if (colour < 16)
        return colour - 8;
    const uint32_t rgb = colour_rgb(colour);
    // The first 16 are the user's to redefine, so they are a last resort.
    Colour nearest = count > 16 ? 16 : 0;
    for (Colour other = nearest; other < count; other++)
        if (distance(rgb, colour_rgb(other)) < distance(rgb, colour_rgb(nearest)))
            nearest = other;
    return nearest;
}
