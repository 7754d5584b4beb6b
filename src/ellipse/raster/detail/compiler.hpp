// A hint that each compiler spells in its own way.
#pragma once

#ifdef _MSC_VER
#define ELLIPSE_NOINLINE __declspec(noinline)
#elif defined(__GNUC__)
#define ELLIPSE_NOINLINE __attribute__((noinline))
#else
#define ELLIPSE_NOINLINE
#endif
