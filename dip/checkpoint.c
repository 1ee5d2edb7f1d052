#include "checkpoint.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

/* The fields of a header, each a little-endian word of 8 bytes. */
enum { MAGIC, FORMAT, SYSTEM, JOB, INDEX, SIZE, PAYLOAD_SUM, HEADER_SUM, FIELDS };
enum { CURRENT_FORMAT = 1, WORD = 8 };
static const char MAGIC_TEXT[] = "dipolckp", SUFFIX[] = ".piece";

static uint64_t little_endian(uint64_t word) {
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word;
}

void dpl_checkpoint_order_words(uint32_t *words, size_t count) {
    for (size_t i = 0; __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ && i < count; i++)
        words[i] = __builtin_bswap32(words[i]);
}

static uint64_t word_at(const void *bytes, size_t available) {
    uint64_t word = 0;
    memcpy(&word, bytes, available < WORD ? available : WORD);
    return little_endian(word);
}

void dpl_checkpoint_order_doubles(double *values, size_t count) {
    for (size_t i = 0; __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ && i < count; i++) {
        uint64_t word = word_at(&values[i], WORD);
        memcpy(&values[i], &word, WORD);
    }
}

static uint64_t checksum(const void *bytes, size_t size) {
    uint64_t sum = size;
    for (size_t i = 0; i < size; i += WORD)
        sum = dpl_hash(sum, word_at((const char *)bytes + i, size - i));
    return sum;
}

static void describe(dpl_text *text, const dipol_polys *system) {
    const dipol_ring *ring = system->ring;
    dpl_text_append(text, "variables:");
    for (size_t v = 0; v < ring->variables; v++)
        dpl_text_format(text, "%s %s", v ? "," : "", ring->names[v]);
    for (size_t i = 0; i < ring->domain->parameter_count; i++)
        dpl_text_format(text, "%s %s", i ? "," : "\nparameters:", ring->domain->parameters[i]);
    dpl_text_append(text, "\ncharacteristic: ");
    dpl_text_append_integer(text, ring->domain->characteristic);
    if (ring->domain->extension)
        dpl_text_format(text, "\nextension: %s", dipol_domain_modulus(ring->domain));
    DPL_OWNED(dipol_ring) grevlex = dipol_ring_new_ordered(ring, DIPOL_GREVLEX);
    for (size_t i = 0; i < system->count; i++) {
        DPL_OWNED(dipol_poly) poly = dpl_poly_reordered(system->items[i], grevlex);
        dpl_text_append(text, "\n");
        dpl_poly_write(text, poly);
    }
    dpl_text_append(text, "\n");
}

uint64_t dpl_checkpoint_fingerprint(const dipol_polys *system) {
    DPL_LOCAL(dpl_text, text);
    describe(text, system);
    return checksum(text->chars, text->length);
}

static char *path_of(dpl_piece piece, const dipol_context *context) {
    DPL_LOCAL(dpl_text, path);
    dpl_text_format(path, "%s/%s-%016" PRIx64 "-%06" PRIu64 "%s", context->checkpoint, piece.kind,
                    piece.job, piece.index, SUFFIX);
    return dpl_text_take(path);
}

static void close_file(FILE **file) {
    if (*file)
        (void)fclose(*file);
}

static bool read_header(uint64_t header[FIELDS], FILE *file) {
    if (fread(header, WORD, FIELDS, file) != FIELDS)
        return false;
    uint64_t sum = checksum(header, HEADER_SUM * (size_t)WORD);
    for (size_t i = 0; i < FIELDS; i++)
        header[i] = little_endian(header[i]);
    return header[MAGIC] == word_at(MAGIC_TEXT, WORD) && header[HEADER_SUM] == sum;
}

static bool read_piece(void **bytes, size_t *size, FILE *file, dpl_piece piece, uint64_t system) {
    uint64_t header[FIELDS];
    struct stat facts;
    if (!read_header(header, file) || header[FORMAT] != CURRENT_FORMAT ||
        header[SYSTEM] != system || header[JOB] != piece.job || header[INDEX] != piece.index ||
        (*size && header[SIZE] != *size) || fstat(fileno(file), &facts) != 0 ||
        (uint64_t)facts.st_size - sizeof header != header[SIZE])
        return false;
    DPL_SCRATCH char *payload = dpl_realloc(NULL, header[SIZE], 1);
    if (fread(payload, 1, header[SIZE], file) != header[SIZE] ||
        checksum(payload, header[SIZE]) != header[PAYLOAD_SUM])
        return false;
    *size = header[SIZE];
    *bytes = DPL_TAKE(payload);
    return true;
}

bool dpl_checkpoint_load(void **bytes, size_t *size, dpl_piece piece, dipol_context *context) {
    *bytes = NULL;
    if (!context->checkpoint)
        return false;
    DPL_SCRATCH char *path = path_of(piece, context);
    DPL_CLEANUP(close_file) FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    if (read_piece(bytes, size, file, piece, context->checkpoint_system)) {
        dpl_count(context, "pieces_loaded", 1);
        return true;
    }
    DPL_LOCAL(dpl_text, warning);
    dpl_text_format(warning, "%s is damaged, so it is computed again", path);
    dpl_add_warning(context, dpl_text_take(warning));
    return false;
}

static dipol_status fail_on(const char *action, const char *path, dipol_context *context) {
    char reason[128] = "";
    (void)strerror_r(errno, reason, sizeof reason);
    return dpl_fail(context, DIPOL_ERROR_IO, "cannot %s the checkpoint %s: %s", action, path,
                    reason);
}

/* Other runs, also on other machines, may be writing the same piece, so the name must be new. */
static FILE *create_partial(dpl_text *name, const char *path) {
    for (int attempt = 0;; attempt++) {
        name->length = 0;
        dpl_text_format(name, "%s.%ld-%d.partial", path, (long)getpid(), attempt);
        FILE *file = fopen(name->chars, "wbx");
        if (file || errno != EEXIST)
            return file;
    }
}

/* There is no fsync: the checksum catches a piece that a power cut has left incomplete. */
dipol_status dpl_checkpoint_save(dpl_piece piece, const void *bytes, size_t size,
                                 dipol_context *context) {
    if (!context->checkpoint)
        return DIPOL_OK;
    uint64_t header[FIELDS] = {word_at(MAGIC_TEXT, WORD),
                               CURRENT_FORMAT,
                               context->checkpoint_system,
                               piece.job,
                               piece.index,
                               size,
                               checksum(bytes, size)};
    for (size_t i = 0; i < HEADER_SUM; i++)
        header[i] = little_endian(header[i]);
    header[HEADER_SUM] = little_endian(checksum(header, HEADER_SUM * (size_t)WORD));
    DPL_SCRATCH char *path = path_of(piece, context);
    DPL_LOCAL(dpl_text, partial);
    FILE *file = create_partial(partial, path);
    if (!file)
        return fail_on("write", path, context);
    bool written =
        fwrite(header, WORD, FIELDS, file) == FIELDS && fwrite(bytes, 1, size, file) == size;
    if (fclose(file) == 0 && written && rename(partial->chars, path) == 0)
        return DIPOL_OK;
    dipol_status status = fail_on("write", path, context);
    (void)unlink(partial->chars);
    return status;
}

static dipol_status check_owner(const char *directory, const char *name, uint64_t system,
                                dipol_context *context) {
    const char *suffix = strrchr(name, '.');
    if (!suffix || strcmp(suffix, SUFFIX) != 0)
        return DIPOL_OK;
    DPL_LOCAL(dpl_text, path);
    dpl_text_format(path, "%s/%s", directory, name);
    DPL_CLEANUP(close_file) FILE *file = fopen(path->chars, "rb");
    uint64_t header[FIELDS];
    if (!file || !read_header(header, file))
        return DIPOL_OK;
    if (header[FORMAT] > CURRENT_FORMAT)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "%s has checkpoint format %" PRIu64 ", which needs a later dipol",
                        path->chars, header[FORMAT]);
    if (header[SYSTEM] != system)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the checkpoint %s belongs to another system; choose another directory",
                        directory);
    return DIPOL_OK;
}

static dipol_status check_directory(const char *directory, uint64_t system,
                                    dipol_context *context) {
    if (mkdir(directory, 0777) != 0 && errno != EEXIST)
        return fail_on("create", directory, context);
    DIR *listing = opendir(directory);
    if (!listing)
        return fail_on("open", directory, context);
    dipol_status status = DIPOL_OK;
    for (struct dirent *entry; status == DIPOL_OK && (entry = readdir(listing));)
        status = check_owner(directory, entry->d_name, system, context);
    (void)closedir(listing);
    return status;
}

dipol_status dipol_checkpoint_open(const char *directory, const dipol_polys *system,
                                   dipol_context *context) {
    dpl_free(DPL_TAKE(context->checkpoint));
    if (!directory)
        return DIPOL_OK;
    DPL_LOCAL(dpl_text, text);
    describe(text, system);
    context->checkpoint_system = checksum(text->chars, text->length);
    DPL_TRY(check_directory(directory, context->checkpoint_system, context));
    context->checkpoint = dpl_string_copy(directory);
    dpl_piece piece = {"system", context->checkpoint_system, 0};
    DPL_SCRATCH void *saved = NULL;
    size_t size = text->length;
    if (dpl_checkpoint_load(&saved, &size, piece, context))
        return DIPOL_OK;
    DPL_TRY(dpl_checkpoint_save(piece, text->chars, text->length, context));
    /* A run on another system may have found the folder empty at the same moment. */
    dipol_status status = check_directory(directory, context->checkpoint_system, context);
    if (status != DIPOL_OK) {
        DPL_SCRATCH char *path = path_of(piece, context);
        (void)unlink(path);
        dpl_free(DPL_TAKE(context->checkpoint));
    }
    return status;
}
