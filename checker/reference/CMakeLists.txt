configure_file(cplanar_recheck.py ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/cplanar-recheck COPYONLY)
cplanar_python_test(recheck recheck_test.py)
cplanar_python_test(recheck_repair recheck_repair_test.py)
cplanar_python_test(agreement agreement_test.py)
