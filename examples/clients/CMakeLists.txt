cmake_minimum_required(VERSION 3.16)
project(pile CXX)

find_package(PkgConfig REQUIRED)
pkg_check_modules(wavetheory REQUIRED IMPORTED_TARGET wavetheory)

add_executable(pile pile.cpp)
target_compile_features(pile PRIVATE cxx_std_17)
target_link_libraries(pile PRIVATE PkgConfig::wavetheory)
