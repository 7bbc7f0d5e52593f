/* Chooses the members of archives, and their order, which decides their addresses.
 *
 * TI's linker searches a library where it stands among the files. It goes through the members in their order and takes
 * each that defines a name which is wanted by then, and again until it takes none. At the end all the libraries are
 * searched once more, as by its -x, so that no link fails for its order alone.
 *
 * For the other chips all the plain objects come first. Each name that is still wanted then brings in the first member
 * that defines it. */
#include "linker/state.h"

typedef struct {
    Linker *linker;
    Table wanted;   /* the names that something uses, defined or not */
    Table promised; /* those that the script defines */
} Search;

static bool may_be_pulled(const LinkInput *input) {
    return input->member != NULL && !object_is_virtual(input->object);
}

static void mark(Search *search, Table *table, const char *name) {
    table_enter(search->linker->arena, table, text_of(name))->value = search;
}

static void want_undefined(Search *search, const Object *object) {
    VECTOR_EACH (const Symbol, symbol, object->symbols) {
        if (symbol->kind == SYMBOL_UNDEFINED) {
            mark(search, &search->wanted, symbol->name);
        }
    }
}

static void take(Search *search, const LinkInput *input) {
    add_input(search->linker, input);
    want_undefined(search, input->object);
}

static bool is_needed(const Search *search, const LinkInput *input) {
    VECTOR_EACH (const Symbol, symbol, input->object->symbols) {
        Text name = text_of(symbol->name);
        if (is_global_definition(symbol) && table_get(&search->wanted, name) != NULL &&
            table_get(&search->linker->globals, name) == NULL && table_get(&search->promised, name) == NULL) {
            return true;
        }
    }
    return false;
}

/* The inputs from `first` that are members of its archive. */
static size_t count_members(const LinkInputs *inputs, size_t first) {
    size_t end = first;
    while (end < inputs->count && inputs->items[end].member != NULL &&
           strcmp(inputs->items[end].path, inputs->items[first].path) == 0) {
        end++;
    }
    return end - first;
}

static void search_archive(Search *search, const LinkInput *members, size_t count) {
    for (size_t before = SIZE_MAX; before != search->linker->modules.count;) {
        before = search->linker->modules.count;
        for (size_t i = 0; i < count; i++) {
            if (may_be_pulled(&members[i]) && is_needed(search, &members[i])) {
                take(search, &members[i]);
            }
        }
    }
}

static void read_inputs(Search *search, bool takes_objects) {
    const LinkInputs *inputs = &search->linker->request->inputs;
    for (size_t i = 0; i < inputs->count;) {
        size_t members = count_members(inputs, i);
        if (members > 0) {
            search_archive(search, &inputs->items[i], members);
        } else if (takes_objects) {
            take(search, &inputs->items[i]);
        }
        i += members > 0 ? members : 1;
    }
}

static void add_in_order(Linker *linker, const Strings *roots) {
    Search search = {.linker = linker};
    VECTOR_EACH (const char *const, name, *roots) {
        mark(&search, &search.wanted, *name);
    }
    VECTOR_EACH (const Symbol, symbol, linker->script->object.symbols) {
        if (is_global_definition(symbol)) {
            mark(&search, &search.promised, symbol->name);
        }
    }
    read_inputs(&search, true);
    add_script(linker);
    want_undefined(&search, &linker->script->object);
    for (size_t before = SIZE_MAX; before != linker->modules.count;) {
        before = linker->modules.count;
        read_inputs(&search, false);
    }
}

/* By name, the first member that defines it. */
static Table index_members(Linker *linker) {
    Table members = {0};
    VECTOR_EACH (LinkInput, input, linker->request->inputs) {
        VECTOR_EACH (const Symbol, symbol, input->object->symbols) {
            if (is_global_definition(symbol) && may_be_pulled(input)) {
                TableEntry *entry = table_enter(linker->arena, &members, text_of(symbol->name));
                entry->value = entry->value != NULL ? entry->value : input;
            }
        }
    }
    return members;
}

static void pull(Linker *linker, const Table *members, const char *name) {
    const LinkInput *member = table_get(members, text_of(name));
    if (member != NULL && table_get(&linker->globals, text_of(name)) == NULL) {
        add_input(linker, member);
    }
}

static void add_by_need(Linker *linker, const Strings *roots) {
    VECTOR_EACH (const LinkInput, input, linker->request->inputs) {
        if (input->member == NULL) {
            add_input(linker, input);
        }
    }
    add_script(linker);
    Table members = index_members(linker);
    VECTOR_EACH (const char *const, name, *roots) {
        pull(linker, &members, *name);
    }
    for (size_t i = 0; i < linker->modules.count; i++) { /* which grows on the way */
        const Object *object = linker->modules.items[i]->object;
        VECTOR_EACH (const Symbol, symbol, object->symbols) {
            if (symbol->kind == SYMBOL_UNDEFINED) {
                pull(linker, &members, symbol->name);
            }
        }
    }
}

void add_modules(Linker *linker, const Strings *roots) {
    (link_searches_in_order(linker->chip) ? add_in_order : add_by_need)(linker, roots);
}
