#pragma once

/// Inlines everything that a hot function calls. With a sanitizer's checks, such a body takes minutes to compile.
#ifdef EWJETS_SANITIZED
#define EWJETS_FLATTEN
#else
#define EWJETS_FLATTEN [[gnu::flatten]]
#endif
