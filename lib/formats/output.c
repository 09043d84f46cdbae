#include "formats/output.h"

#include "core/c_locale.h"
#include "formats/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    DRAFT_ENDING = 48,
    MOST_DRAFTS = 1000
};

/* A file is written beside its path under another name, and renamed once all are whole. */
typedef struct output {
    char *path, *draft;
    bool drafted;
} output;

static wt_status write_draft(output *out, size_t size, wti_writer *writer, const void *context)
{
    struct stat info;
    if (stat(out->path, &info) == 0 && !S_ISREG(info.st_mode))
        return WTI_FAIL(WT_ERR_IO, "cannot write %s: it exists, and is not an ordinary file",
                        wti_short_path(out->path));
    int descriptor = -1;
    for (int attempt = 0;
         attempt < MOST_DRAFTS && descriptor < 0 && (attempt == 0 || errno == EEXIST); attempt++) {
        snprintf(out->draft, size, "%s.%ld-%d.part", out->path, (long)getpid(), attempt);
        descriptor = open(out->draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    }
    out->drafted = descriptor >= 0;
    FILE *file = out->drafted ? fdopen(descriptor, "wb") : NULL;
    if (!file) {
        const wt_status status = wti_system_failure("write", out->path);
        if (out->drafted)
            close(descriptor);
        return status;
    }
    const locale_t previous = wti_enter_c_locale();
    writer(file, context);
    wti_leave_c_locale(previous);
    const bool whole = fflush(file) == 0 && !ferror(file) && fsync(descriptor) == 0;
    const wt_status status = whole ? WT_OK : wti_system_failure("write", out->path);
    return fclose(file) != 0 && whole ? wti_system_failure("write", out->path) : status;
}

wt_status wti_write_files(const char *stem, size_t count, const char *const *endings,
                          wti_writer *const *writers, const void *context)
{
    wti_arena scratch = {0};
    output *outputs = WTI_NEW(&scratch, output, count);
    WTI_TRY(wti_arena_status(&scratch));
    wt_status status = WT_OK;
    for (size_t i = 0; i < count && status == WT_OK; i++) {
        const size_t size = strlen(stem) + strlen(endings[i]) + DRAFT_ENDING;
        outputs[i] = (output){WTI_NEW(&scratch, char, size), WTI_NEW(&scratch, char, size), false};
        status = wti_arena_status(&scratch);
        if (status != WT_OK)
            break;
        snprintf(outputs[i].path, size, "%s%s", stem, endings[i]);
        status = write_draft(&outputs[i], size, writers[i], context);
    }
    for (output *out = outputs; out < outputs + count; out++) {
        if (status == WT_OK && rename(out->draft, out->path) != 0)
            status = wti_system_failure("write", out->path);
        if (status != WT_OK && out->drafted)
            unlink(out->draft);
    }
    return wti_free_after(&scratch, status);
}
