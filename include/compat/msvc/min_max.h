/* min and max as Windows has them: for any two numbers, even of different types. */
#ifndef KETTLE_MSVC_MIN_MAX_H
#define KETTLE_MSVC_MIN_MAX_H

#define __min(a, b) ((a) < (b) ? (a) : (b))
#define __max(a, b) ((a) > (b) ? (a) : (b))

#if !defined(NOMINMAX) && !defined(min) && !defined(max)
#if defined(__cplusplus) && __cplusplus >= 201103L
/* Macros would break the standard library. Where both types are the same, std's own are preferred. */
template <class A, class B> constexpr auto min(A a, B b) -> decltype(true ? A() : B()) { return __min(a, b); }
template <class A, class B> constexpr auto max(A a, B b) -> decltype(true ? A() : B()) { return __max(a, b); }
#elif !defined(__cplusplus)
#define min(a, b) __min(a, b)
#define max(a, b) __max(a, b)
#endif
#endif

#endif
