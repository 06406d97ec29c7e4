add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 raises the last two falsely inside std::optional, std::variant and std::string when it optimises.
    add_compile_options(-Wno-shadow -Wshadow=compatible-local -Wno-maybe-uninitialized -Wno-restrict)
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

# In a unity build each folder of the target is compiled in batches, which takes a third of the time: most of it
# goes into Qt's headers. Names local to a file must therefore be unique within its folder.
function(millplan_batch_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source ${sources})
        get_filename_component(folder ${source} DIRECTORY)
        file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
        string(MAKE_C_IDENTIFIER "${folder}" group)
        math(EXPR count_${group} "${count_${group}} + 1")
        math(EXPR batch "(${count_${group}} - 1) / 16")
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group}_${batch})
    endforeach()
endfunction()
