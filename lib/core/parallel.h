/* Loops shared among threads that are started and joined within the call. */
#ifndef WTI_CORE_PARALLEL_H
#define WTI_CORE_PARALLEL_H

#include "core/status.h"

enum {
    WTI_MAX_THREADS = 256
};

/* Handles items [first, end). `worker` is below the thread count, to index scratch memory. */
typedef void wti_task(void *context, size_t first, size_t end, size_t worker);

/* Checks an option's thread count, and turns zero into one. */
wt_status wti_check_threads(int32_t *threads);

/* The threads worth starting for `items` independent items that take `nanoseconds` in all. */
size_t wti_useful_threads(int32_t threads, size_t items, double nanoseconds);

/* Covers [0, count) in runs of at most `grain`. The calling thread is worker 0, and does the
 * share of any thread that the system refuses. */
void wti_parallel(size_t threads, size_t count, size_t grain, wti_task *task, void *context);

#endif
