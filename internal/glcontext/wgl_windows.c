// WGL makes a context only for a window, so there is one that is never shown. It is made without
// GLFW, which belongs to the main thread and to whatever program imports this.

#include <windows.h>

// From WGL_ARB_create_context, and its _profile and _robustness.
enum {
	MAJOR_VERSION = 0x2091, MINOR_VERSION = 0x2092, PROFILE_MASK = 0x9126, CORE_PROFILE_BIT = 1,
	RESET_NOTIFICATION_STRATEGY = 0x8256, LOSE_CONTEXT_ON_RESET = 0x8252,
};
typedef HGLRC(WINAPI *create_context_proc)(HDC, HGLRC, const int *);

static int start_on(HDC device) {
	PIXELFORMATDESCRIPTOR format = {
		.nSize = sizeof format, .nVersion = 1, .iPixelType = PFD_TYPE_RGBA, .cColorBits = 24,
		.dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER};
	int number = ChoosePixelFormat(device, &format);
	if (!number || !SetPixelFormat(device, number, &format)) return 0;

	// The function that makes a core context can be found only while a legacy one is current.
	HGLRC legacy = wglCreateContext(device), core = NULL;
	if (!legacy) return 0;
	if (wglMakeCurrent(device, legacy)) {
		static const int want[] = {
			RESET_NOTIFICATION_STRATEGY, LOSE_CONTEXT_ON_RESET,
			MAJOR_VERSION, 3, MINOR_VERSION, 3, PROFILE_MASK, CORE_PROFILE_BIT, 0};
		create_context_proc create = (create_context_proc)(void *)wglGetProcAddress("wglCreateContextAttribsARB");
		if (create && !(core = create(device, NULL, want))) core = create(device, NULL, want + 2);
		wglMakeCurrent(NULL, NULL);
	}
	wglDeleteContext(legacy);
	if (!core) return 0;
	if (wglMakeCurrent(device, core)) return 1;
	wglDeleteContext(core);
	return 0;
}

int stepshade_wgl_start(void) {
	WNDCLASSW class = {
		.style = CS_OWNDC, .lpfnWndProc = DefWindowProcW, .hInstance = GetModuleHandleW(NULL),
		.lpszClassName = L"stepshade context"};
	if (!RegisterClassW(&class)) return 0;
	// This thread reads no messages, so a message-only window is best: no broadcast waits for it.
	const HWND parents[] = {HWND_MESSAGE, NULL};
	for (int i = 0; i < 2; i++) {
		HWND window = CreateWindowW(class.lpszClassName, L"", WS_POPUP | WS_CLIPSIBLINGS | WS_CLIPCHILDREN,
			0, 0, 1, 1, parents[i], NULL, class.hInstance, NULL);
		if (!window) continue;
		if (start_on(GetDC(window))) return 1;
		DestroyWindow(window);
	}
	return 0;
}
