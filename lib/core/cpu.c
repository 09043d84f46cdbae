#include "core/cpu.h"

wti_isa wti_best_isa(void)
{
#if defined(__x86_64__)
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma"))
        return WTI_BASELINE;
    if (!__builtin_cpu_supports("avx512f") || !__builtin_cpu_supports("avx512dq"))
        return WTI_AVX2;
    return WTI_AVX512;
#else
    return WTI_BASELINE;
#endif
}
