// Job shops as files in the OR-Library layout, which has no horizon. The caller removes the file,
// and frees its path.
#pragma once

char *shop_file_of_bundled(const char *name);
// la31, from Lawrence's "Resource constrained project scheduling" (1984).
char *shop_file_of_la31(void);
// These two, from the generator and the seeds of Taillard's "Benchmarks for basic scheduling
// problems" (1993).
char *shop_file_of_ta51(void);
char *shop_file_of_ta71(void);
