"""Jupyter's own test suite for kernels, which checks each message against the schema."""

import jupyter_kernel_test


class TestSuite(jupyter_kernel_test.KernelTests):
    kernel_name = "tenprint-basic64k"
    language_name = "basic"
    file_extension = ".bas"
    code_hello_world = 'PRINT "hello, world"'
    code_generate_error = "GOTO 999"
    code_inspect_sample = "PRINT"

    def setUp(self) -> None:
        self.completion_samples = [{"text": "GOSU", "matches": {"GOSUB"}}]
        self.complete_code_samples = ["PRINT 1", "FOR I=1 TO 3\nNEXT"]
        self.incomplete_code_samples = ["FOR I=1 TO 3"]
        self.code_display_data = [{"code": "%screen", "mime": "image/png"}]


class TestWelcome(jupyter_kernel_test.IopubWelcomeTests):
    kernel_name = "tenprint-basic64k"
    support_iopub_welcome = True
