"""The ctypes declarations against the header and the compiled library."""

import ctypes
import re
import subprocess
from pathlib import Path

import pytest

import ptg
from ptg._binding import abi
from ptg._binding.ffi import library
from ptg._binding.interrupt import on_helper_thread

STRUCTS = {
    "ptg" + re.sub("[A-Z]", r"_\g<0>", name).lower(): value
    for name, value in vars(abi).items()
    if isinstance(value, type) and hasattr(value, "_fields_") and value not in (abi.Sized, abi.Span)
}
STATUS = object()
HEADER = (Path(__file__).parents[2] / "include/ptg.h").read_text()
HANDLES = [f"{name}*" for name in re.findall(r"typedef struct (\w+) \1;", HEADER)]
VALUES = STRUCTS | {
    "void": None,
    "double": ctypes.c_double,
    "size_t": ctypes.c_size_t,
    "int32_t": ctypes.c_int32,
    "int64_t": ctypes.c_int64,
    "uint64_t": ctypes.c_uint64,
    "ptg_class": ctypes.c_int32,
    "ptg_status": STATUS,
    "ptg_options*": abi.OptionsPointer,
    "char*": ctypes.c_char_p,
    **dict.fromkeys(HANDLES, ctypes.c_void_p),
}
NUMBER_ARRAYS = {"void*", "uint8_t*", "int32_t*", "int64_t*", "double*", "char**"}


@pytest.fixture(scope="module")
def header():
    return re.sub(r"(?s)/\*.*?\*/|\b(const|volatile)\b ?", "", HEADER)


def fields_of(struct):
    return [field for base in struct.__mro__[::-1] for field in vars(base).get("_fields_", ())]


def agrees(ctype, declared):
    declared = "".join(declared.split())
    if declared in VALUES:
        return ctype is VALUES[declared]
    if ctype is ctypes.c_void_p:
        return declared in NUMBER_ARRAYS
    return declared.endswith("*") and ctype is ctypes.POINTER(VALUES[declared[:-1]])


def test_the_prototypes_are_the_headers(header):
    declarations = re.findall(r"(?m)^ *(\w+ \*?)(ptg_\w+)\(([^)]*)\);", header)
    assert {name for _, name, _ in declarations} == abi.ARGUMENTS.keys()
    for result, name, parameters in declarations:
        types = [result, *re.findall(r"(\w+ +\**)\w+", parameters)]
        ours = [abi.RESULTS.get(name, STATUS), *abi.ARGUMENTS[name]]
        for ctype, declared in zip(ours, types, strict=True):
            assert agrees(ctype, declared), (name, declared)


def test_the_library_exports_those_functions_and_nothing_else(repository):
    command = ["nm", "--dynamic", "--defined-only", repository / "python/ptg/libptg.so"]
    symbols = re.findall(r" [^A] (\w+)", subprocess.check_output(command, text=True))
    assert set(symbols) == abi.ARGUMENTS.keys()


def test_the_fields_are_the_headers(header):
    bodies = dict(re.findall(r"typedef struct (\w+) \{([^}]*)\}", header))
    assert bodies.keys() == STRUCTS.keys()
    for name, body in bodies.items():
        fields = [
            (field, declared)
            for declared, names in re.findall(r"(\w+ +\**)([\w, ]+);", body)
            for field in names.split(", ")
        ]
        for ours, theirs in zip(fields_of(STRUCTS[name]), fields, strict=True):
            assert ours[0] == theirs[0]
            assert agrees(ours[1], theirs[1]), (name, theirs)


def test_the_compiler_agrees_on_every_number_and_offset(repository, header):
    def constant(name):
        return "PTG_" + re.sub("[ -]", "_", name).upper()

    facts = {"PTG_OK": 0}
    facts |= {constant(f"error {status.name}"): status.value for status in abi.Status}
    facts |= {constant(name): number for name, number in abi.CLASSES.items()}
    facts |= {constant(f"method {name}"): number for name, number in abi.METHODS.items()}
    for kind, names in {
        "format": abi.FORMATS,
        "strengths": abi.STRENGTHS,
        "pairs": abi.PAIRS,
        "kind": abi.KINDS,
        "null": abi.NULLS,
        "stopped": abi.STOPPED,
    }.items():
        facts |= {constant(f"{kind} {name}"): number for name, number in names.items()}
    facts |= {constant(name): n for name, n in vars(abi).items() if isinstance(n, int)}
    assert facts.keys() == set(re.findall(r"(PTG_\w+) = ", header))
    for name, struct in STRUCTS.items():
        facts[f"sizeof({name})"] = ctypes.sizeof(struct)
        facts |= {f"offsetof({name}, {f})": getattr(struct, f).offset for f, _ in fields_of(struct)}

    source = "".join(f'_Static_assert({c} == {value}, "{c}");\n' for c, value in facts.items())
    command = ["cc", "-fsyntax-only", "-include", repository / "include/ptg.h", "-xc", "-"]
    compiled = subprocess.run(command, input=source, text=True, capture_output=True)
    assert compiled.returncode == 0, compiled.stderr


def test_the_version_is_the_headers(header):
    assert f'#define PTG_VERSION "{ptg.__version__}"' in header


def test_a_status_that_no_input_should_cause_is_a_library_error():
    with pytest.raises(ptg.LibraryError, match="handle"):
        library().ptg_graph_view(None, abi.Csr())


def test_a_helper_thread_adds_its_flag_to_the_options_and_drops_nothing():
    options = abi.Options.from_buffer_copy(bytes(range(1, 1 + ctypes.sizeof(abi.Options))))
    options.cancel = None
    passed = on_helper_thread(lambda: abi.OptionsPointer.from_param(options)._obj)
    assert passed.cancel
    assert not options.cancel
    passed.cancel = None
    assert bytes(passed) == bytes(options)
