/* Chooses the functions to run, and writes the one that calls them. */
#ifndef LANG_ENTRY_H
#define LANG_ENTRY_H

#include "lang/harnessed.h"

enum { MOST_ENTRIES = 8 };

typedef struct Entries {
    int count;
    Declaration functions[MOST_ENTRIES];
} Entries;

typedef struct EntryWishes {
    const char *entry, *value; /* by the options; NULL if not given */
    const char *declared;      /* by the file itself; likewise */
} EntryWishes;

/* A file with no entry point gets all the functions that nothing calls. */
bool entries_choose(Harnessed *shader, const Tokens *tokens, const EntryWishes *wishes,
                    Entries *entries, Error *error);

/* Appends viewpos_entry to `out`, and makes feeds of the parameters. */
void entries_write(Harnessed *shader, const Tokens *tokens, const Entries *entries, Tokens *out);

#endif
