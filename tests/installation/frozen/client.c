#include <quoin/c_interface.h>

#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define EXPECT(condition)                                                                          \
  ((condition) ? (void)0 : (printf("line %d: %s\n", __LINE__, #condition), exit(1)))

static const char endless[] = "#for a in range(99999) { for b in range(99999) { } }";
static atomic_int has_ended;

static quoin_result* compile(quoin_compiler* compiler, const char* text, const char* format) {
  EXPECT(quoin_set_file(compiler, "main.typ", text, strlen(text)) == NULL);
  return quoin_compile(compiler, "main.typ", format);
}

static void* keep_cancelling(void* compiler) {
  while (!has_ended) {
    usleep(20000);
    quoin_cancel(compiler);
  }
  return NULL;
}

static void check_output(quoin_compiler* compiler) {
  size_t size = 0;
  EXPECT(quoin_set_input(compiler, "count", "3") == NULL);
  quoin_result* result = compile(compiler, "#(pagebreak() * (int(sys.inputs.count) - 1))", "svg");
  EXPECT(quoin_result_status(result) == QUOIN_SUCCEEDED);
  EXPECT(quoin_result_page_count(result) == 3 && quoin_result_file_count(result) == 3);
  EXPECT(quoin_result_file(result, 3, &size) == NULL);
  quoin_result_free(result);
  result = compile(compiler, "Hello", "pdf");
  EXPECT(memcmp(quoin_result_file(result, 0, &size), "%PDF", 4) == 0 && size > 1000);
  quoin_result_free(result);
}

static void check_errors(quoin_compiler* compiler) {
  quoin_result* result = compile(compiler, "\n #lorm(1)", "pdf");
  const quoin_diagnostic* error = quoin_result_diagnostic(result, 0);
  EXPECT(quoin_result_status(result) == QUOIN_FAILED && quoin_result_diagnostic_count(result) == 1);
  EXPECT(error->severity == QUOIN_ERROR && error->line == 2 && error->column == 3);
  EXPECT(strcmp(error->file, "main.typ") == 0 && strstr(error->hints, "lorem") != NULL);
  quoin_result_free(result);
  EXPECT(quoin_set_file(compiler, "../outside", "", 0) != NULL);
}

static void check_stopping(quoin_compiler* compiler) {
  pthread_t thread;
  pthread_create(&thread, NULL, keep_cancelling, compiler);
  quoin_result* result = compile(compiler, endless, "pdf");
  has_ended = 1;
  pthread_join(thread, NULL);
  EXPECT(quoin_result_status(result) == QUOIN_CANCELLED);
  quoin_result_free(result);

  quoin_compiler* limited = quoin_compiler_new("limits: {timeout: 0.1}");
  result = compile(limited, endless, "pdf");
  quoin_compiler_free(limited);
  EXPECT(strstr(quoin_result_diagnostic(result, 0)->message, "longer than") != NULL);
  quoin_result_free(result);
}

int main(void) {
  quoin_compiler* compiler = quoin_compiler_new("jbos: 1");
  EXPECT(strstr(quoin_compiler_error(compiler), "unknown key") != NULL);
  quoin_compiler_free(compiler);

  compiler = quoin_compiler_new(NULL);
  EXPECT(quoin_compiler_error(compiler) == NULL);
  check_errors(compiler);
  check_stopping(compiler);
  check_output(compiler);
  quoin_compiler_free(compiler);
  return 0;
}
