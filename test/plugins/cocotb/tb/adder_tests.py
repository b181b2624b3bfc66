import cocotb
from cocotb.triggers import Timer


@cocotb.test()
async def carries(dut):
    dut.a.value = 9
    dut.b.value = 8
    await Timer(1, unit="ns")
    assert dut.sum.value == 17
