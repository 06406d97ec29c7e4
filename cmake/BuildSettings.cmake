add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual)
# GCC 12 raises these falsely inside std::optional, std::variant and std::vector when it optimises.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    add_compile_options(-Wno-maybe-uninitialized -Wno-restrict)
endif()
add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060000)
add_link_options(LINKER:--as-needed)

if(MILLPLAN_SANITIZE)
    add_compile_options(-fsanitize=${MILLPLAN_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${MILLPLAN_SANITIZE})
endif()

# Some forty test programs link in a fraction of the time with mold.
find_program(MILLPLAN_MOLD mold)
if(MILLPLAN_MOLD)
    add_link_options(-fuse-ld=mold)
endif()

# Sets `variable` to the sources and headers below the given folders.
function(millplan_sources variable)
    set(patterns "")
    foreach(folder ${ARGN})
        list(APPEND patterns ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.cpp ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.h)
    endforeach()
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${patterns})
    list(TRANSFORM found REPLACE "/\\./" "/")
    set(${variable} ${found} PARENT_SCOPE)
endfunction()

# Defines HAS_<FILE NAME> in a table's source for each listed file that exists.
function(millplan_present table)
    foreach(file ${ARGN})
        file(GLOB found CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/${file})
        if(found)
            get_filename_component(name ${file} NAME_WE)
            string(TOUPPER HAS_${name} name)
            set_property(SOURCE ${table} APPEND PROPERTY COMPILE_DEFINITIONS ${name})
        endif()
    endforeach()
endfunction()
