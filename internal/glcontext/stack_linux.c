#define _GNU_SOURCE
#include <pthread.h>

#ifndef __GLIBC__
// musl gives a thread 128 KiB of stack, and drivers compile shaders on ours expecting glibc's 8 MiB.
// Go makes its threads with the default size, so that is raised before Go starts.
__attribute__((constructor)) static void widen_stacks(void) {
	pthread_attr_t attributes;
	if (pthread_attr_init(&attributes) != 0) return;
	if (pthread_attr_setstacksize(&attributes, 8 << 20) == 0) pthread_setattr_default_np(&attributes);
	pthread_attr_destroy(&attributes);
}
#endif
