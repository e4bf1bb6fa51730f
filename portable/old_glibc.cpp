// What a new glibc has and 2.28 lacks, for our code and the compiler's static libraries.
// scripts/old_glibc.py binds every other symbol to a version that 2.28 has.

#include <dlfcn.h>
#include <fcntl.h>
#include <link.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cstdint>
#include <span>

// These names are glibc's.
// NOLINTBEGIN(readability-identifier-naming, readability-inconsistent-declaration-parameter-name)

using Main = int (*)(int, char**, char**);
using Initialiser = void (*)(int, char**, char**);

extern "C" {

extern const Initialiser __init_array_start[];
extern const Initialiser __init_array_end[];
int __real___libc_start_main(Main, int, char**, Initialiser, void (*)(), void (*)(), void*);

// Before 2.34, a program had to bring the function that runs its static initialisers.
int __wrap___libc_start_main(Main main, int argc, char** argv, Initialiser /*init*/, void (*fini)(),
                             void (*loader_fini)(), void* stack_end) {
  const Initialiser run_all = [](int count, char** arguments, char** environment) {
    for (const Initialiser each : std::span(+__init_array_start, +__init_array_end)) {
      each(count, arguments, environment);
    }
  };
  return __real___libc_start_main(main, argc, argv, run_all, fini, loader_fini, stack_end);
}

// From 2.32. With 0, the C++ library always takes its locks.
char __libc_single_threaded = 0;

// From 2.33. On 64-bit systems the structure is the kernel's own.
int caliburn_stat(const char* path, void* status) __asm__("stat");
int caliburn_lstat(const char* path, void* status) __asm__("lstat");
int caliburn_fstat(int descriptor, void* status) __asm__("fstat");
int caliburn_fstat64(int descriptor, void* status) __asm__("fstat64");

int caliburn_stat(const char* path, void* status) {
  return static_cast<int>(syscall(SYS_newfstatat, AT_FDCWD, path, status, 0));
}
int caliburn_lstat(const char* path, void* status) {
  return static_cast<int>(syscall(SYS_newfstatat, AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW));
}
int caliburn_fstat(int descriptor, void* status) {
  return static_cast<int>(syscall(SYS_fstat, descriptor, status));
}
int caliburn_fstat64(int descriptor, void* status) { return caliburn_fstat(descriptor, status); }

// From 2.38, whose headers choose these. They differ only in reading "0b1" as a binary number.
#define CALIBURN_BEFORE_C23(Integer, name)                          \
  Integer caliburn_##name(const char*, char**, int) __asm__(#name); \
  Integer __isoc23_##name(const char* text, char** end, int base) { \
    return caliburn_##name(text, end, base);                        \
  }
CALIBURN_BEFORE_C23(long, strtol)
CALIBURN_BEFORE_C23(long long, strtoll)
CALIBURN_BEFORE_C23(unsigned long, strtoul)
CALIBURN_BEFORE_C23(unsigned long long, strtoull)

#if __GLIBC_PREREQ(2, 35)
// An exception finds its unwinding tables with this, and needs no other field.
int _dl_find_object(void* address, dl_find_object* result) noexcept {
  *result = {};
  result->dlfo_map_start = address;
  const auto holds_address = [](dl_phdr_info* object, std::size_t /*size*/, void* data) {
    auto& found = *static_cast<dl_find_object*>(data);
    const auto place = reinterpret_cast<std::uintptr_t>(found.dlfo_map_start);
    bool is_inside = false;
    found.dlfo_eh_frame = nullptr;
    for (const auto& segment : std::span(object->dlpi_phdr, object->dlpi_phnum)) {
      const std::uintptr_t start = object->dlpi_addr + segment.p_vaddr;
      is_inside |= segment.p_type == PT_LOAD && place - start < segment.p_memsz;
      // NOLINTNEXTLINE(performance-no-int-to-ptr)
      if (segment.p_type == PT_GNU_EH_FRAME) found.dlfo_eh_frame = reinterpret_cast<void*>(start);
    }
    return is_inside ? 1 : 0;
  };
  return dl_iterate_phdr(holds_address, result) == 1 ? 0 : -1;
}
#endif
}

// NOLINTEND(readability-identifier-naming, readability-inconsistent-declaration-parameter-name)
