namespace ReferenceCB.Unit;

public class ArgumentTests
{
    private const string Chevie = "-e 3 -s 0,1 --convention chevie";

    [Theory]
    [InlineData("3,1|2", Chevie, "31.2", "|31.2>")]
    [InlineData("1,1|-", Chevie, "11.", "(11.)")]
    [InlineData("-|10", Chevie, ".(10)")]
    [InlineData("3,1|2", "-e 3 -s 0,1", "{{3,1},{2}}", "Partition{Int64}[[3, 1], [2]]", "|[3, 1], [2]>")]
    [InlineData("2,2|-", "-e 3 -s 0,1", @"\left((2^{2}),\emptyset\right)", @"$\bigl((2,2),\varnothing\bigr)$")]
    [InlineData("4,2", "-e 3", "{4,2}", "|4, 2>", "Partition{Int64}[4, 2]", "$(4,2)$")]
    public void ALabelIsReadAlikeWhereverItIsAnArgument(string plain, string space, params string[] spellings)
    {
        foreach (string command in new[] { "info", "matrix --columns all --block", "act f1", "expand" })
        {
            string Output(string label) => Tool.Output($"{command} \"{label}\" {space}");
            Assert.All(spellings, label => Assert.Equal(Output(plain), Output(label)));
        }
    }

    [Theory]
    [InlineData("((2),(1))")]
    [InlineData("[[2],[1]]")]
    [InlineData("{{2},{1}}")]
    public void ALabelMayKeepItsOwnBracketsInsideThoseOfAModule(string label) =>
        Assert.Equal(Tool.Output("character D(2|1) -e 3 -s 0,1"), Tool.Output($"character D({label}) -e 3 -s 0,1"));

    [Fact]
    public void CheviesLabelsAreReadInASumButOnlyUnderItsConvention()
    {
        Assert.Equal(
            Tool.Output($"act f0 \"s(2,1|1) - q G(1,1|-) + s(10|2)\" {Chevie}"),
            Tool.Output($"act f0 \"s(21.1) - q G(11.) + s((10).2)\" {Chevie}")
        );
        Tool.Run("act f0 s(21.1) -e 3 -s 0,1").IsRefusal(2, "is not a multipartition");
    }
}
