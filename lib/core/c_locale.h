/* Reading and writing numbers with a decimal point, whatever the host's locale. */
#ifndef WTI_CORE_C_LOCALE_H
#define WTI_CORE_C_LOCALE_H

#include <locale.h>

/* Switches the calling thread alone. Pass the result to wti_leave_c_locale. */
static inline locale_t wti_enter_c_locale(void)
{
    const locale_t c = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return c ? uselocale(c) : (locale_t)0;
}

static inline void wti_leave_c_locale(locale_t previous)
{
    if (previous)
        freelocale(uselocale(previous));
}

#endif
