// The outcomes of stepshade_egl_start.
enum { STEPSHADE_EGL_OK, STEPSHADE_EGL_NO_LIBRARY, STEPSHADE_EGL_NO_DRIVER, STEPSHADE_EGL_NO_CONTEXT };

// Makes a context current on this thread, on a GPU if one works and software is not asked for.
int stepshade_egl_start(int software_only);

// Returns the address of an OpenGL function, once there is a context.
void *stepshade_egl_proc(const char *name);

// Suits malloc to a software driver on this thread. It changes settings of the whole process.
void stepshade_pool_memory(void);
