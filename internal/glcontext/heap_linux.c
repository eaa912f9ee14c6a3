#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

#include "egl_linux.h"

// A software driver takes its targets and buffers from malloc, which maps each large one afresh. The
// page faults then cost as much as the drawing. Here they come from the thread's own heap instead,
// which is kept, and is in huge pages where the system lends them.
void stepshade_pool_memory(void) {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
	enum { LARGEST = 32 << 20, PIECE = 30 << 20, PAGE = 64 << 10 };
	if (!mallopt(M_MMAP_THRESHOLD, LARGEST) || !mallopt(M_TRIM_THRESHOLD, 4 * LARGEST)) return;
	char *pieces[2] = {malloc(PIECE), malloc(PIECE)};
	if (pieces[0] && pieces[1] > pieces[0] && pieces[1] - pieces[0] < LARGEST) {
		uintptr_t start = ((uintptr_t)pieces[0] + PAGE - 1) / PAGE * PAGE;
		madvise((void *)start, 2 * PIECE - PAGE, MADV_HUGEPAGE);
	}
	free(pieces[1]);
	free(pieces[0]);
#endif
}
