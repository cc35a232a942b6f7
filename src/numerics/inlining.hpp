#pragma once

/// Inlines everything that a hot function calls. With the address sanitizer, GCC takes minutes over such a body.
#ifdef __SANITIZE_ADDRESS__
#define EWJETS_FLATTEN
#else
#define EWJETS_FLATTEN [[gnu::flatten]]
#endif
