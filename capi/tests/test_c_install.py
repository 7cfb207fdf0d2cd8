"""The installed tree, and the examples built against it as a user would."""

import re
import shlex

import pytest
from toolchain import COMPILERS, ROOT, attempt, needs_shared_libptg, run

VERSION = re.search(r'#define PTG_VERSION "(.*)"', (ROOT / "include/ptg.h").read_text())[1]


def pkg_config(prefix, *arguments):
    return shlex.split(
        run("pkg-config", *arguments, "ptg", PKG_CONFIG_PATH=prefix / "lib/pkgconfig")
    )


def edges_of(model):
    """The graph of a line that gives a threshold and then the weights."""
    threshold, *weights = map(int, re.findall(r"\d+", model))
    return {
        (u, v)
        for v, b in enumerate(weights)
        for u, a in enumerate(weights[:v])
        if a + b >= threshold >= abs(a - b)
    }


def check_example(language, output):
    yes, *no = output.splitlines()
    assert yes.startswith("yes: ")
    assert edges_of(yes) == {(0, 1), (0, 2), (0, 3)}
    assert [line[:9] for line in no] == (["no: C5 on"] if language == "cpp" else [])


def check_fit_example(output):
    bounds, *edits, model = output.splitlines()
    assert bounds == "cost 2, and at least 2"
    edges = {(0, 1), (1, 2), (2, 3), (0, 3), (3, 4), (4, 5), (5, 6), (3, 6)}
    for verb, *ends in map(str.split, edits):
        (edges.add if verb == "add" else edges.remove)(tuple(map(int, ends)))
    assert len(edits) == 2
    assert edges_of(model) == edges


def test_the_layout(prefix):
    files = {str(path.relative_to(prefix)) for path in prefix.rglob("*") if not path.is_dir()}
    assert files == {
        "include/ptg.h",
        "include/ptg.hpp",
        *(f"include/ptg/{header.name}" for header in (ROOT / "include/ptg").iterdir()),
        "lib/libptg.a",
        "lib/libptg.so",
        "lib/libptg.so.1",
        f"lib/libptg.so.{VERSION}",
        "lib/pkgconfig/ptg.pc",
        "lib/cmake/ptg/ptgConfig.cmake",
        "lib/cmake/ptg/ptgConfigVersion.cmake",
    }
    assert (prefix / "lib/libptg.so").resolve() == prefix / f"lib/libptg.so.{VERSION}"


def test_pkg_config_names_the_version_and_the_prefix_without_destdir(prefix):
    assert pkg_config(prefix, "--modversion") == [VERSION]
    flags = pkg_config(prefix, "--dont-define-prefix", "--cflags", "--libs")
    assert flags == ["-I/opt/ptg/include", "-L/opt/ptg/lib", "-lptg"]


@pytest.mark.parametrize("static", [False, True], ids=["shared", "static"])
@pytest.mark.parametrize("language", ["c", "cpp"])
def test_examples_build_with_pkg_config(prefix, tmp_path, language, static):
    query = [f"--define-variable=prefix={prefix}", "--cflags", "--libs"]
    if static:
        flags = ["-Wl,-Bstatic", *pkg_config(prefix, "--static", *query), "-Wl,-Bdynamic"]
    else:
        flags = [*pkg_config(prefix, *query), f"-Wl,-rpath,{prefix}/lib"]
    program = tmp_path / "recognize"
    source = ROOT / "examples" / language / f"recognize.{language}"
    run(*COMPILERS[language], source, *flags, "-o", program)
    assert needs_shared_libptg(program) != static
    check_example(language, run(program))


@pytest.mark.parametrize("language", ["c", "cpp"])
def test_examples_build_with_find_package(prefix, tmp_path, language):
    source = ROOT / "examples" / language
    run("cmake", "-S", source, "-B", tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}", MAKEFLAGS="")
    run("cmake", "--build", tmp_path, MAKEFLAGS="")
    for name, static in [("recognize", False), ("recognize_static", True)]:
        assert needs_shared_libptg(tmp_path / name) != static
        check_example(language, run(tmp_path / name))
    check_fit_example(run(tmp_path / "fit"))
    if language == "cpp":
        (square := tmp_path / "square.csv").write_text("from,to\nAl,Bo\nBo,Cy\nCy,Di\nDi,Al\n")
        name = "(Al|Bo|Cy|Di)"
        said = run(tmp_path / "read", square)
        assert re.fullmatch(f"4 vertices, 1 to edit\n(add|remove) {name} - {name}\n", said)


@pytest.mark.parametrize("target", ["ptg::ptg", "ptg::static"])
def test_a_target_raises_an_older_standard_to_cpp17(prefix, tmp_path, target):
    (tmp_path / "app.cpp").write_text("static_assert(__cplusplus >= 201703L);\nint main() {}\n")
    (tmp_path / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.16)\nproject(user CXX)\nset(CMAKE_CXX_STANDARD 11)\n"
        "find_package(ptg REQUIRED)\nadd_executable(app app.cpp)\n"
        f"target_link_libraries(app PRIVATE {target})\n"
    )
    build = tmp_path / "build"
    run("cmake", "-S", tmp_path, "-B", build, f"-DCMAKE_PREFIX_PATH={prefix}", MAKEFLAGS="")
    run("cmake", "--build", build, MAKEFLAGS="")


def test_a_c_project_may_have_a_cpp_subdirectory(prefix, tmp_path):
    (tmp_path / "sub").mkdir()
    (tmp_path / "sub/app.cpp").write_text("static_assert(__cplusplus >= 201703L);\nint main() {}\n")
    (tmp_path / "sub/CMakeLists.txt").write_text(
        "project(sub CXX)\nset(CMAKE_CXX_STANDARD 11)\nadd_executable(cpp_app app.cpp)\n"
        "target_link_libraries(cpp_app PRIVATE ptg::ptg)\n"
    )
    (tmp_path / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.16)\nproject(user C)\nfind_package(ptg REQUIRED)\n"
        f'add_subdirectory(sub)\nadd_executable(app "{ROOT}/examples/c/recognize.c")\n'
        "target_link_libraries(app PRIVATE ptg::ptg ptg::static)\n"
    )
    build = tmp_path / "build"
    run("cmake", "-S", tmp_path, "-B", build, f"-DCMAKE_PREFIX_PATH={prefix}", MAKEFLAGS="")
    run("cmake", "--build", build, MAKEFLAGS="")
    check_example("c", run(build / "app"))


def test_a_prefix_may_hold_spaces_and_punctuation(tmp_path):
    prefix, headers = tmp_path / "Ann's R&D  #1", tmp_path / "all headers"
    run("make", "-C", ROOT, "install", f"PREFIX={prefix}", f"INCLUDEDIR={headers}", MAKEFLAGS="")
    flags = pkg_config(prefix, "--dont-define-prefix", "--cflags", "--libs")
    assert flags == [f"-I{headers}", f"-L{prefix}/lib", "-lptg"]
    assert f'"{prefix}/lib" "{headers}"' in (prefix / "lib/cmake/ptg/ptgConfig.cmake").read_text()


def test_a_relative_prefix_is_refused(tmp_path):
    stage = f"DESTDIR={tmp_path}/"
    refusal = attempt("make", "-C", ROOT, "install", stage, "PREFIX=~/ptg", MAKEFLAGS="")
    assert "PREFIX must be an absolute path" in refusal.stderr
    assert list(tmp_path.iterdir()) == []


def test_find_package_checks_the_version(prefix, tmp_path):
    (tmp_path / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.19)\nproject(user C)\n"
        "find_package(ptg ${WANT} REQUIRED)\n"
    )
    configure = ["cmake", "-S", tmp_path, "-B", tmp_path / "build", f"-DCMAKE_PREFIX_PATH={prefix}"]
    for want in [f"{VERSION};EXACT", "0.0.1", f"0...{VERSION}"]:
        run(*configure, f"-DWANT={want}")
    for want in ["999", "0.0.1;EXACT", f"0...<{VERSION}"]:
        assert "not accepted" in attempt(*configure, f"-DWANT={want}").stderr
