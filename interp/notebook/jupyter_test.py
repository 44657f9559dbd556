"""Drives the binary that DIQ names with Jupyter's own client. .ci/jupyter runs this."""

import os
import pathlib
import signal
import subprocess
import sys
import tempfile
import unittest

import nbformat
import zmq
from jupyter_client import KernelManager
from jupyter_client.session import Session

DIQ = os.environ["DIQ"]
NOTEBOOK = pathlib.Path(__file__).resolve().parents[2] / "examples/paper/example.ipynb"
PATIENCE = 60  # seconds, which only end a test that hangs
LONG = "ring big = 0,(x(1..9)),dp; std(cyclic(9));"


def setUpModule():
    folder = tempfile.TemporaryDirectory()
    unittest.addModuleCleanup(folder.cleanup)
    for name in "JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR":
        os.environ[name] = os.path.join(folder.name, name)
    subprocess.run([DIQ, "--install-kernel", "--memory", "600M"], check=True, stdout=subprocess.DEVNULL)


class Installation(unittest.TestCase):
    def test_jupyter_finds_it_without_the_variable(self):
        for extra in [], ["XDG_DATA_HOME"]:
            with tempfile.TemporaryDirectory() as home:
                env = {"HOME": home} | {name: home + "/data" for name in extra}
                subprocess.run([DIQ, "--install-kernel"], env=env, check=True, stdout=subprocess.DEVNULL)
                find = "from jupyter_client.kernelspec import get_kernel_spec as g; print(g('diq').argv[0])"
                self.assertEqual(subprocess.check_output([sys.executable, "-c", find], env=env, text=True), DIQ + "\n")

    def test_the_notebook_has_the_outputs_that_it_is_shipped_with(self):
        command = [sys.executable, "-m", "nbconvert", "--log-level=WARN", "--execute", "--to=notebook", "--stdout", NOTEBOOK]
        ran = nbformat.reads(subprocess.check_output(command, text=True), 4)
        nbformat.validate(ran)

        def outputs(notebook):
            return [output for cell in notebook.cells for output in cell.get("outputs", [])]

        self.assertEqual(outputs(ran), outputs(nbformat.read(NOTEBOOK, 4)))
        kinds = {tuple(sorted(output.get("data", ()))) for output in outputs(ran)}
        self.assertEqual(kinds, {(), ("text/latex", "text/plain"), ("image/svg+xml", "text/plain")})


class Kernel(unittest.TestCase):
    def setUp(self):
        self.start()

    def start(self, **options):
        self.manager = manager = KernelManager(kernel_name="diq", **options)
        manager.start_kernel(stderr=subprocess.DEVNULL)
        self.addCleanup(lambda: manager.has_kernel and manager.shutdown_kernel(now=True))
        self.client = manager.client()
        self.client.start_channels()
        self.addCleanup(self.client.stop_channels)
        self.client.wait_for_ready(PATIENCE)

    def published(self, request, until=lambda m: m["content"].get("execution_state") == "idle"):
        messages = []
        while not messages or not until(messages[-1]):
            message = self.client.get_iopub_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                messages.append(message)
        return [(m["msg_type"], m["content"]) for m in messages]

    def reply(self, request):
        while (message := self.client.get_shell_msg(timeout=PATIENCE))["parent_header"]["msg_id"] != request:
            pass
        return message["content"]

    def value(self, code):
        return dict(self.published(self.client.execute(code)))["execute_result"]["data"]["text/plain"]

    def test_the_messages_of_a_cell(self):
        request = self.client.execute('ring r = 0,x,dp; "<b>"; x^2/2')
        messages = self.published(request)
        self.assertEqual([kind for kind, _ in messages], ["status", "execute_input", "stream", "execute_result", "status"])
        self.assertEqual(messages[2][1], {"name": "stdout", "text": "<b>\n"})
        self.assertEqual(messages[3][1]["data"], {"text/plain": "1/2*x^2", "text/latex": r"$\displaystyle \frac{1}{2}x^{2}$"})
        self.assertEqual(self.reply(request), {"status": "ok", "execution_count": 1, "payload": [], "user_expressions": {}})

    def test_a_silent_cell_and_its_expressions(self):
        request = self.client.execute("int n = 2; n;", silent=True, user_expressions={"a": "n+1", "b": "m", "c": '"text"'})
        self.assertEqual([kind for kind, _ in self.published(request)], ["status", "status"])
        reply = self.reply(request)
        a, b, c = (reply["user_expressions"][name] for name in "abc")
        self.assertEqual((reply["execution_count"], a["data"]["text/plain"], b["status"], c["data"]), (0, "3", "error", {"text/plain": "text"}))

    def test_an_error_stops_the_cells_behind_it(self):
        for stop, status, value in (True, "error", "1"), (False, "ok", "2"):
            # The first cell holds the others up until it is interrupted, so that they are surely queued.
            held = self.client.execute('int n = 1; "begun"; while (1) {}', stop_on_error=False)
            wrong, behind = self.client.execute("1;\nquotinet(1);", stop_on_error=stop), self.client.execute("n = 2;")
            self.published(held, lambda m: m["msg_type"] == "stream")
            self.manager.interrupt_kernel()
            error = dict(self.published(wrong))["error"]
            self.assertRegex("\n".join(error["traceback"]), r"^<cell \d+>:2:1: .*\n2 \| quotinet\(1\);\n.*\^\nhint: .*quotient")
            self.assertEqual((self.reply(wrong)["status"], self.reply(behind)["status"], self.value("n")), ("error", status, value))

    def test_an_interrupt_keeps_the_variables(self):
        self.value("ring r = 0,(x,y),dp; ideal I = x^2, x*y; proc f() { return(7); } 1")
        for interrupt, code, sign in [
            (self.manager.interrupt_kernel, LONG, "display_data"),  # its progress
            (lambda: self.manager.signal_kernel(signal.SIGINT), 'while (1) { "flood"; }', "stream"),
        ]:
            request = self.client.execute(code)
            self.published(request, lambda m: m["msg_type"] == sign)
            self.assertTrue(self.client.hb_channel.is_beating())
            interrupt()
            self.assertEqual(self.reply(request)["ename"], "KeyboardInterrupt")
            self.assertEqual(self.value("setring r; I[2], f()"), "x*y 7")

    def test_the_flags_of_the_installation_hold(self):
        self.assertIn("600 MB", self.reply(self.client.execute('string s = "a"; list L; while (1) { s = s+s; L = L+list(s+"b", s+"c"); }'))["evalue"])
        self.assertEqual(self.value("kill L, s; 1"), "1")

    def test_completion_inspection_and_completeness(self):
        self.value("int 𨭎pple = 1; 1")
        reply = self.reply(self.client.complete('"𨭎"; 𨭎p + 1', 7))
        self.assertEqual((reply["matches"], reply["cursor_start"], reply["cursor_end"]), (["𨭎pple"], 5, 7))
        self.assertEqual(self.reply(self.client.complete("zzz", 99))["matches"], [])
        self.assertIn("I:J", self.reply(self.client.inspect("quotient(", 9))["data"]["text/plain"])
        self.assertEqual(self.reply(self.client.inspect("zzz", 1)), {"status": "ok", "found": False, "data": {}, "metadata": {}})
        for code, want in {"1+1": {"status": "complete"}, "if (1) {": {"status": "incomplete", "indent": "  "}, "1+)": {"status": "invalid"}}.items():
            self.assertEqual(self.reply(self.client.is_complete(code)), want)

    def test_the_lesser_requests(self):
        self.value("1")
        self.assertEqual(self.reply(self.client.kernel_info())["language_info"]["file_extension"], ".diq")
        self.assertEqual(self.reply(self.client.comm_info())["comms"], {})
        self.assertEqual(self.reply(self.client.history(hist_access_type="tail", n=5))["history"], [[1, 1, "1"]])
        self.assertEqual(self.reply(self.client.execute("quit"))["payload"][0]["source"], "ask_exit")
        for kind, content, answers in ("comm_open", {"comm_id": "c"}, ["comm_close"]), ("unknown_request", {}, []), ("execute_request", {"code": 5}, []):
            message = self.client.session.msg(kind, content)
            self.client.shell_channel.send(message)
            self.assertEqual([kind for kind, _ in self.published(message["msg_id"])], ["status", *answers, "status"])
        self.assertEqual(self.reply(message["msg_id"])["status"], "error")

    def test_only_fresh_messages_with_the_right_signature_count(self):
        self.value("int n = 0; n")
        with zmq.Context() as context, context.socket(zmq.DEALER) as socket:
            socket.linger = 0
            socket.connect(f"tcp://127.0.0.1:{self.manager.shell_port}")

            def frames(key, code):
                session = Session(key=key)
                return session.serialize(session.msg("execute_request", {"code": code}))

            key = self.manager.session.key
            once = frames(key, "n = n+1;")
            for message in frames(b"another", "n = 10;"), frames(b"", "n = 20;"), [b"<IDS|MSG>"], once, once, frames(key, "n = n+100;"):
                socket.send_multipart(message)
            for _ in range(2):
                self.assertTrue(socket.poll(PATIENCE * 1000))
                socket.recv_multipart()
        self.assertEqual(self.value("n"), "101")

    def test_it_listens_only_where_it_is_told(self):
        pid, m = self.manager.provisioner.pid, self.manager
        own = {os.readlink(fd) for fd in pathlib.Path(f"/proc/{pid}/fd").iterdir()}
        tables = [path for name in ("tcp", "tcp6") if (path := pathlib.Path(f"/proc/{pid}/net/{name}")).exists()]
        rows = [line.split() for table in tables for line in table.read_text().splitlines()[1:]]
        listening = {row[1] for row in rows if row[3] == "0A" and f"socket:[{row[9]}]" in own}
        self.assertEqual(listening, {f"0100007F:{port:04X}" for port in (m.shell_port, m.control_port, m.stdin_port, m.iopub_port, m.hb_port)})

    def test_unix_sockets(self):
        self.start(transport="ipc", ip=os.environ["JUPYTER_DATA_DIR"] + "/socket")
        self.assertEqual(self.value("6*7"), "42")

    def test_a_restart_forgets_and_a_shutdown_ends_a_running_cell(self):
        self.value("int n = 1; n")
        self.manager.restart_kernel()
        self.client.wait_for_ready(PATIENCE)
        self.assertEqual(self.value("defined(n)"), "0")
        self.published(self.client.execute('"begun"; while (1) {}'), lambda m: m["msg_type"] == "stream")
        self.client.shutdown()
        self.assertEqual(self.client.get_control_msg(timeout=PATIENCE)["content"], {"status": "ok", "restart": False})
        self.assertEqual(self.manager.provisioner.process.wait(PATIENCE), 0)


if __name__ == "__main__":
    unittest.main()
