cmake_minimum_required(VERSION 3.16)
project(recognize CXX)

find_package(ptg REQUIRED)
set(CMAKE_CXX_STANDARD 17)

add_executable(recognize recognize.cpp)
target_link_libraries(recognize PRIVATE ptg::ptg)

add_executable(recognize_static recognize.cpp)
target_link_libraries(recognize_static PRIVATE ptg::static)

add_executable(read read.cpp)
target_link_libraries(read PRIVATE ptg::ptg)

add_executable(fit fit.cpp)
target_link_libraries(fit PRIVATE ptg::ptg)
