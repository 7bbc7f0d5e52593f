/* Files are read whole, since a DSP's programs are small beside a host's memory. */
#include "support/file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/encoding.h"
#include "support/limits.h"

enum { STREAM_BLOCK = 64 * 1024 };

/* Returns 0 or an errno, which is EFBIG past the limit. */
static int read_all(int descriptor, Buffer *buffer) {
    struct stat status;
    if (fstat(descriptor, &status) != 0) {
        return errno;
    }
    bool is_regular = S_ISREG(status.st_mode);
    if (is_regular && status.st_size > MAX_INPUT_BYTES) {
        return EFBIG;
    }
    VECTOR_RESERVE(buffer->arena, buffer->bytes, is_regular ? (size_t)status.st_size + 1 : STREAM_BLOCK);
    while (buffer->bytes.count <= MAX_INPUT_BYTES) {
        VECTOR_RESERVE(buffer->arena, buffer->bytes, buffer->bytes.count + 1);
        size_t room = buffer->bytes.capacity - buffer->bytes.count;
        ssize_t count = read(descriptor, buffer->bytes.items + buffer->bytes.count, room);
        if (count == 0) {
            return 0;
        }
        if (count < 0 && errno != EINTR) {
            return errno;
        }
        buffer->bytes.count += count < 0 ? 0 : (size_t)count;
    }
    return EFBIG;
}

bool file_read_bytes(Arena *arena, Diagnostics *diagnostics, const Place *wanted_at, const char *path, Text *bytes) {
    Buffer buffer = buffer_new(arena);
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    int error = descriptor < 0 ? errno : read_all(descriptor, &buffer);
    if (descriptor >= 0) {
        close(descriptor);
    }
    if (error == EFBIG) {
        report_error(diagnostics, wanted_at, "'%s' is larger than the limit of %d bytes", path, MAX_INPUT_BYTES);
        return false;
    }
    if (error != 0) {
        report_error(diagnostics, wanted_at, "cannot read '%s': %s", path, strerror(error));
        return false;
    }
    *bytes = buffer_text(&buffer);
    return true;
}

bool file_read_text(Arena *arena, Diagnostics *diagnostics, const Place *wanted_at, const char *path, Text *text) {
    if (!file_read_bytes(arena, diagnostics, wanted_at, path, text)) {
        return false;
    }
    *text = normalize_text(arena, *text);
    return true;
}

static bool exists_as(const char *path, bool is_folder) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode) == is_folder;
}

/* The entry with that very name, else the first in byte order that differs only in case, else NULL. */
static const char *find_entry(Arena *arena, const char *folder, Text name) {
    const char *exact = path_join(arena, folder, text_to_string(arena, name));
    if (access(exact, F_OK) == 0) {
        return exact;
    }
    DIR *listing = opendir(folder[0] == '\0' ? "." : folder);
    if (listing == NULL) {
        return NULL;
    }
    const char *best = NULL;
    for (const struct dirent *entry = readdir(listing); entry != NULL; entry = readdir(listing)) {
        if (text_is_ignoring_case(name, entry->d_name) && (best == NULL || strcmp(entry->d_name, best) < 0)) {
            best = arena_strdup(arena, entry->d_name);
        }
    }
    closedir(listing);
    return best != NULL ? path_join(arena, folder, best) : NULL;
}

static const char *find(Arena *arena, const char *folder, const char *name, bool wants_folder) {
    const char *path = path_join(arena, folder, name);
    if (exists_as(path, wants_folder)) {
        return path;
    }
    path = name[0] == '/' ? "/" : folder;
    while (path != NULL && *name != '\0') {
        size_t length = strcspn(name, "/\\");
        if (length > 0) {
            path = find_entry(arena, path, (Text){name, length});
        }
        name += length + (name[length] != '\0');
    }
    return path != NULL && exists_as(path, wants_folder) ? path : NULL;
}

const char *file_find(Arena *arena, const char *folder, const char *name) {
    return find(arena, folder, name, false);
}

bool file_exists(const char *path) {
    return exists_as(path, false);
}

const char *folder_find(Arena *arena, const char *folder, const char *name) {
    return find(arena, folder, name, true);
}

static void add_listed_folders(Arena *arena, Strings *folders, Text entry) {
    const char *whole = text_to_string(arena, entry);
    if (entry.length > 0 && folder_find(arena, "", whole) != NULL) {
        VECTOR_PUSH(arena, *folders, whole);
        return;
    }
    for (Text word = text_next_word(&entry); word.length > 0; word = text_next_word(&entry)) {
        VECTOR_PUSH(arena, *folders, text_to_string(arena, word));
    }
}

Strings folders_of_variable(Arena *arena, const char *variable) {
    Strings folders = {0};
    for (const char *list = getenv(variable); list != NULL && *list != '\0';) {
        Text entry = {list, strcspn(list, ";:")};
        add_listed_folders(arena, &folders, text_trim(entry));
        list = text_end(entry) + strspn(text_end(entry), ";:");
    }
    return folders;
}

const char *path_without_drive(const char *path) {
    bool has_drive = is_letter(path[0]) && path[1] == ':';
    return has_drive && strchr("/\\", path[2]) == NULL ? path + 2 : path;
}

bool file_is_same(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

const char *path_join(Arena *arena, const char *folder, const char *name) {
    if (folder[0] == '\0' || name[0] == '/') {
        return name;
    }
    return arena_printf(arena, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

const char *path_folder(Arena *arena, const char *path) {
    Text folder = text_between(path, path_name(path));
    folder.length -= folder.length > 1;
    return text_to_string(arena, folder);
}

const char *path_suffix(const char *path) {
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    return dot != NULL && dot != name ? dot : name + strlen(name);
}

bool path_has_suffix(const char *path, const char *suffix) {
    return text_is_ignoring_case(text_of(path_suffix(path)), suffix);
}

const char *path_stem(Arena *arena, const char *path) {
    return text_to_string(arena, text_between(path_name(path), path_suffix(path)));
}
