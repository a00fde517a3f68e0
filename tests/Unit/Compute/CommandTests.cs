namespace ReferenceCB.Unit;

public class CommandTests
{
    [Fact]
    public Task TheCommandsThatWorkWithAMatrix() =>
        Verify(
            Tool.Session(
                "entry 6,4,3,2,2,1 8,6,4 -e 2",
                "entry 2,1 3 -e 2",
                "entry 3 2 -e 2",
                "entry 2,1 1,1,1 -e 3 --convention kleshchev",
                "row 3,1,1 -e 2",
                "row 1,1 -e 2 --columns all --at 1",
                "matrix -e 3 --block 5 --of inverse",
                "matrix -e 3 --block 5 --of cartan",
                "matrix -e 2 -n 5 --of dimensions",
                "blocks -e 3 -s 0,1 -n 3",
                "blocks -e 2 -n 5 --max-rows 3 --columns all --format json",
                "act \"f1^(2) f0\" -|1 -e 2 -s 0,0",
                "act f0^2 -|- -e 2 -s 0,0 --twisted",
                "act \"e_0 q^-2h1 q^{d}\" \"s(3) + q s(2,1)\" -e 2",
                "act f1^3 1 -e 2",
                "act f1 G(1) -e 2 --max-rows 1",
                "act f0^0 1,1 -e 2 --max-rows 1",
                "act e1 2 -e 2 --max-rows 1",
                "act f1 1 -e 3 --convention kleshchev",
                "act f0^10001 1 -e 3",
                "act g1 1 -e 3",
                "expand \"s(2) + q^-1 s(1,1)\" -e 2",
                "expand \"|5> + |3, 2> + 2*q*|3, 1, 1> + q^2*|2, 2, 1> + q^2*|1, 1, 1, 1, 1>\" -e 2 --format json",
                "info 4,2,2|1 -e 3 -s 0,1",
                "info 1,1 -e 2 --format json",
                "info -|1 -e inf -s 0,0"
            )
        );

    [Fact]
    public Task TheCommandsThatNameBlocksAndFollowTheCrystal() =>
        Verify(
            Tool.Session(
                "blocks -e 3 -n 4..5 --weight 1 --labels quotient",
                "blocks -e 3 -n 1..4 --core 1 --format json",
                "blocks -e 2 -s 0,1 --content 0:2,1:2",
                "blocks -e 3 --weight 1",
                "matrix -e 3 --only-row 3,1,1 --only-row 1^5 --only-column 3,2 --only-row 4,1",
                "matrix -e 2 -n 3 --of specht",
                "matrix -e 2 -n 3 --of quiver --columns all",
                "matrix -e 2 -n 3 --of quiver --columns all --format dot",
                "matrix -e 2 -n 3 --format dot",
                "crystal -e 2 -s 0,1 -n 2",
                "crystal -e 3 -n 1..2 --convention kleshchev --format json",
                "crystal -e 2 -s 0,0 --twisted -n 2 --format dot",
                "crystal -e 2",
                "crystal -e 2 -n 10001",
                "relabel 5,2 -e 3 --to mullineux --labels quotient",
                "relabel 2|1 -e 3 -s 0,1 --to mullineux --format json",
                "relabel 2|1 -e 2 -s 0,1 --to 0,5",
                "relabel 1|- -e 2 -s 0,0 --convention chevie --to untwisted",
                "relabel 2|1 -e inf -s 0,1 --to untwisted:1,0",
                "relabel 2|1 -e inf -s 0,1 --to 1,0",
                "relabel 2|1 -e 2 -s 0,1 --to 0,4",
                "relabel 3 -e 3 --convention kleshchev --to mullineux",
                "relabel 3 -e 3 --to elsewhere",
                "relabel 3 -e 3",
                "info 2,1,1|- -e 3 -s 0,1 --convention kleshchev",
                "info 2,1,1,1,1 -e 4 --convention kleshchev",
                "info 2|- -e inf -s 0,0",
                "info 1|- -e inf -s 0,1",
                "expand -s(2) -e 2",
                "act f1 \"-s(1) + q s(2)\" -e 2 -s 0",
                "act f1 - -e 2 -s(1)"
            )
        );
}
