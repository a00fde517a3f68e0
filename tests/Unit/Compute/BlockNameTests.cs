using ReferenceCB.Compute.Labelling;
using ReferenceCB.Formats.Notation;

namespace ReferenceCB.Unit;

public class BlockNameTests
{
    [Theory]
    [InlineData(2, "0", 12)]
    [InlineData(2, "1,0,1", 6)]
    [InlineData(3, "1", 10)]
    [InlineData(3, "0,2", 7)]
    [InlineData(4, "0,0,2", 5)]
    [InlineData(5, "3,0", 6)]
    [InlineData(0, "0", 6)]
    [InlineData(0, "1,-1,1", 5)]
    public void AContentHasALabelExactlyIfSomeMultipartitionHasIt(int e, string entries, int size)
    {
        Charge charge = S(e, entries);
        HashSet<Content> real = [.. UpTo(charge.Level, size).Select(mu => Content.Of(mu, charge))];
        int[] residues = [.. e == 0 ? Enumerable.Range(-3, 7) : Enumerable.Range(0, e)];
        IEnumerable<int[]> Multisets(int least, int room) =>
            (
                from j in Enumerable.Range(least, room == 0 ? 0 : residues.Length - least)
                from rest in Multisets(j, room - 1)
                select (int[])[residues[j], .. rest]
            ).Append([]);
        Assert.All(Multisets(0, size).Select(nodes => new Content(nodes)), content =>
            Assert.Equal(
                real.Contains(content) ? content : null,
                BlockLabel.Of(new NodeCounts(charge, content)) is { } label ? Content.Of(label, charge) : null
            )
        );
    }

    [Theory]
    [InlineData(0, "0", "100^100")]
    [InlineData(0, "0,7,-400", "3000,20|1^500|50^40")]
    [InlineData(7, "0,3,3,5", "900,400,2|30^30|-|5^200")]
    [InlineData(1_000_000_000, "-1,1000000000", "40^40|700,3")]
    public void ALabelIsFoundWhereNoBlockCouldBeListed(int e, string entries, string mu)
    {
        Charge charge = S(e, entries);
        Content content = Content.Of(M(mu), charge);
        Assert.Equal(content, Content.Of(BlockLabel.Of(new NodeCounts(charge, content))!, charge));
    }

    [Theory]
    [InlineData("-e 3 --format digest", "9,1", "--core 3,1 --weight 2")]
    [InlineData("-e 3 --format summary -n 10", "9,1", "--core 3,1")]
    [InlineData("-e 3 --format summary", "9,1", "--content \"0:3 1:3 -1:4\"")]
    [InlineData("-e 3 --max-rows 2", "9,1", "--content [[0,3],[1,3],[2,4]] --weight 2")]
    [InlineData("-e 3 --max-rows 2 --convention kleshchev", "2,1^8", "--core 2,1,1 --weight 2")]
    [InlineData("-e 3 -s 0,1 --convention kleshchev", "2|2", "--content 0:1,1:2,2:1")]
    [InlineData("-e 2 -s 0,3 --twisted", "2|1", "--content 0:1,1:2")]
    [InlineData("-e inf", "3,1", "--core 3,1 --weight 0")]
    [InlineData("-e 2", "-", "--core - --weight 0")]
    public void EveryNameOfABlockGivesTheSameBytes(string options, string label, string name) =>
        Assert.Equal(Tool.Output($"matrix {options} --block {label}"), Tool.Output($"matrix {options} {name}"));

    [Fact]
    public void ANameWaitsForTheSpaceOfAFile()
    {
        string file = Tool.Output("matrix -e 3 -s 1 --block 4 --format json");
        Tool.Run("check - --columns regular --content 0:1,1:2,2:1", file).Expect(0);
        Tool.Run("check - --columns regular --core 1 --weight 1", file).Expect(0);
        Tool.Run("check - --columns regular --core 3,1 --weight 0", file).Expect(1);
    }

    [Theory]
    [InlineData("-e 3 --core 4,1 --weight 1", 2, "(4,1) is no 3-core")]
    [InlineData("-e 3 --core 1|1 --weight 1", 2, "one partition")]
    [InlineData("-e 3 -s 0,0 --core 1 --weight 1", 2, "only at level 1")]
    [InlineData("-e 3 --core 1", 2, "A core alone")]
    [InlineData("-e 3 --core 1 -n 5", 2, "No partition of 5 has the 3-core (1)")]
    [InlineData("-e 3 --core 1 --weight 1 -n 5", 2, "contradicts the size 5")]
    [InlineData("-e 3 --weight 1 -n 4", 2, "A weight alone")]
    [InlineData("-e 3 --core 1 --weight -1", 2, "at least 0")]
    [InlineData("-e inf --core 1 --weight 1", 2, "has weight 0")]
    [InlineData("-e 3 --core 1 --weight 2000000000", 3, "limit of 10000")]
    [InlineData("-e 3 --core 1 --weight 1 --block 3,1", 2, "has the core (3,1), not (1)")]
    [InlineData("-e 3 --core 1 --weight 1 --only-row 3,1", 2, "(3,1) is not in the block of (4)")]
    [InlineData("-e 3 --content 0:1,1:1 --weight 1", 2, "has weight 0, not 1")]
    [InlineData("-e 3 --content 0:1,1:2", 2, "No multipartition has")]
    [InlineData("-e inf --content 2147483647:1", 2, "No multipartition has")]
    [InlineData("-e 3 --content 0:1,3:1", 2, "residue 0 are counted twice")]
    [InlineData("-e 3 --content 0:2000000000,1:2000000000", 3, "limit of 10000")]
    [InlineData("-e 3 --content 3,2", 2, "residue:nodes")]
    [InlineData("-e 3 --block 1;1|-", 2, "has 2 components, but e is 3")]
    [InlineData("-e 2 --block 2;1|-", 2, "(2) is no 2-core")]
    [InlineData("-e 2 --block 1;2;3", 2, "not a core and a quotient")]
    [InlineData("-e 2 -s 0,0 --block 1;1|-", 2, "the charge has level 2")]
    [InlineData("-e inf -n 2 --labels quotient", 2, "need level 1")]
    [InlineData("-e 2 -n 2 --labels quotient --format json", 2, "by its parts")]
    public void ABadNameIsRefusedWithItsCause(string options, int status, string words) =>
        Tool.Run("matrix " + options).IsRefusal(status, words);

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(5)]
    public void ALabelByCoreAndQuotientReadsBack(int e) =>
        Assert.All(UpTo(1, 10), lambda =>
        {
            Assert.Equal(lambda, M(QuotientLabel.Spell(lambda, new Modulus(e))));
            Assert.Equal(lambda, M(QuotientLabel.Brackets(lambda, new Modulus(e))));
        });

    [Fact]
    public void AVectorWithSuchLabelsReadsBack()
    {
        string printed = Tool.Output("act f1 1 -e 2 --labels quotient");
        Assert.Equal("s(∅;∅,(1)) + q s(∅;(1),∅)\n", printed);
        Assert.Equal("G(2)\n", Tool.Run(["expand", printed, "-e", "2"]).Out);
    }

    [Theory]
    [InlineData("matrix -e 3 -s 1 --core 2 --weight 2")]
    [InlineData("matrix -e 2 -n 3..5 --format csv --convention kleshchev")]
    [InlineData("matrix -e 3 --block 6 --format latex")]
    [InlineData("matrix -e 2 -n 5 --of specht")]
    [InlineData("matrix -e 2 -n 5 --of dimensions --format latex")]
    [InlineData("matrix -e 2 --only-column 2,1 --of quiver")]
    [InlineData("matrix -e 2 --only-row 2,1 --of quiver --format latex")]
    [InlineData("column 5 -e 2")]
    [InlineData("column 5 -e 2 --format latex")]
    [InlineData("row 3,1,1 -e 2")]
    public void AResultWithSuchLabelsReadsBack(string command)
    {
        string printed = Tool.Output(command + " --labels quotient");
        Assert.Equal(Tool.Run("check -", Tool.Output(command)).Out, Tool.Run("check -", printed).Expect(0).Out);
    }
}
