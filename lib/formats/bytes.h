/* Little-endian numbers in binary files, on a host of either order. */
#ifndef WTI_FORMATS_BYTES_H
#define WTI_FORMATS_BYTES_H

#include <stdint.h>
#include <string.h>

static inline uint32_t wti_get_u32(const unsigned char *bytes)
{
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

static inline double wti_get_f32(const unsigned char *bytes)
{
    const uint32_t bits = wti_get_u32(bytes);
    float value = 0.0F;
    memcpy(&value, &bits, sizeof value);
    return value;
}

#endif
