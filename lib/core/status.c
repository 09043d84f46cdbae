#include "core/status.h"

#include "core/c_locale.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <wavetheory/version.h>

enum {
    MESSAGE_SIZE = 1024
};

static _Thread_local char message[MESSAGE_SIZE];

__attribute__((format(printf, 1, 0))) static void compose(const char *format, va_list arguments)
{
    const locale_t previous = wti_enter_c_locale();
    vsnprintf(message, sizeof message, format, arguments);
    wti_leave_c_locale(previous);
}

void wti_set_message(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    compose(format, arguments);
    va_end(arguments);
}

void wti_prefix_message(const char *format, ...)
{
    char cause[MESSAGE_SIZE];
    memcpy(cause, message, sizeof cause);
    va_list arguments;
    va_start(arguments, format);
    compose(format, arguments);
    va_end(arguments);
    strncat(message, cause, sizeof message - strlen(message) - 1);
}

const char *wt_last_error(void)
{
    return message;
}

const char *wt_status_text(wt_status status)
{
    switch (status) {
    case WT_OK: return "success";
    case WT_ERR_ARGUMENT: return "invalid argument";
    case WT_ERR_RANGE: return "beyond the theory";
    case WT_ERR_RESONANCE: return "resonance";
    case WT_ERR_CONVERGENCE: return "no convergence";
    case WT_ERR_LIMIT: return "size limit exceeded";
    case WT_ERR_MEMORY: return "out of memory";
    case WT_ERR_IO: return "input or output failed";
    case WT_ERR_FORMAT: return "bad file format";
    case WT_ERR_CANCELLED: return "cancelled";
    }
    return "unknown status";
}

#define QUOTE(token) #token
#define DOTTED(major, minor, patch) QUOTE(major) "." QUOTE(minor) "." QUOTE(patch)

const char *wt_version(void)
{
    return DOTTED(WT_VERSION_MAJOR, WT_VERSION_MINOR, WT_VERSION_PATCH);
}
